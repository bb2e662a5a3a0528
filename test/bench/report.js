import { readFileSync, writeFileSync } from 'node:fs'
import { ours } from './ours.js'

/** In Markdown, with every column but the first set to the right. */
export const table = (head, rows) =>
  [head, head.map((_, at) => (at ? '---:' : '---')), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** A row for each engine, ours in bold. */
export const engineTable = (head, results, cells) =>
  table(
    ['', ...head],
    Object.entries(results).map(([name, result]) => [name in ours ? `**${name}**` : name, ...cells(result)]),
  )

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, wherever the file has them. */
export function writeFigures(file, figures) {
  const text = readFileSync(file, 'utf8').replace(/<!-- ([\w ]+) -->.*?<!-- \/\1 -->/gs, (all, name) => {
    if (!(name in figures)) return all
    const gap = figures[name].includes('\n') ? '\n\n' : ''
    return [`<!-- ${name} -->`, figures[name], `<!-- /${name} -->`].join(gap)
  })
  writeFileSync(file, text)
}
