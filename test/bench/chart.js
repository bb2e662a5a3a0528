const [row, left, width, gap] = [22, 170, 250, 70]

/** Two bar charts side by side, with a row for each `{ name, ours, bytes, speed }`. */
export function drawChart(rows) {
  const [mostBytes, mostSpeed] = ['bytes', 'speed'].map((key) => Math.max(...rows.map((entry) => entry[key])))
  const bar = (x, y, share, label, ours) => {
    const length = Math.max(2, Math.round(share * width))
    return `<rect x="${x}" y="${y}" width="${length}" height="14" rx="2" fill="${ours ? '#2563eb' : '#9ca3af'}"/><text x="${x + length + 6}" y="${y + 11}">${label}</text>`
  }
  const lines = rows.map(({ name, ours, bytes, speed }, index) => {
    const y = 36 + index * row
    return (
      `<text x="${left - 10}" y="${y + 11}" text-anchor="end"${ours ? ' font-weight="bold"' : ''}>${name}</text>` +
      bar(left, y, bytes / mostBytes, bytes.toLocaleString('en'), ours) +
      bar(left + width + gap, y, speed / mostSpeed, speed.toFixed(2), ours)
    )
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${left + 2 * (width + gap)} ${44 + rows.length * row}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#111827">
<title>Size and speed of a list of 100 products</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${left}" y="22" font-weight="bold">Bytes, gzipped (fewer is better)</text>
<text x="${left + width + gap}" y="22" font-weight="bold">Speed (more is better)</text>
${lines.join('\n')}
</svg>
`
}
