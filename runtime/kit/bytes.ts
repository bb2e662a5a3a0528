// Intl has these units, but writes "kB" and "2 byte".
export const bytes = (value: unknown) => {
  let count = Math.abs(parseFloat(String(value)))
  if (!isFinite(count)) return ''
  const power = [1e3, 1e6, 1e9, 1e12].filter((step) => count >= step).length
  const unit = count === 1 ? 'byte' : ['bytes', 'KB', 'MB', 'GB', 'TB'][power]
  count /= 1000 ** power
  return `${count.toFixed(count % 1 > 0.1 ? 1 : 0)} ${unit}`
}
