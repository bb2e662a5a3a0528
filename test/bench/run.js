// `npm run bench` prints the figures of docs/performance.md, which also says how to run a part of it.
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { drawChart } from './chart.js'
import { ours } from './ours.js'
import { parts } from './parts.js'
import { allRows } from './rendering.js'
import { writeFigures } from './report.js'
import { workloads } from './workloads.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string' },
    workloads: { type: 'string' },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
})

function refuse(message) {
  console.error(message)
  process.exit(1)
}

function choose(given, known) {
  const unknown = given?.find((name) => !known.includes(name))
  if (unknown) refuse(`There is no "${unknown}". Choose from: ${known.join(', ')}`)
  return given?.length ? given : known
}

if (values.write && (values.rows || values.workloads || values.quick))
  refuse('--write needs whole tables. Leave out --rows, --workloads and --quick.')

const choice = {
  rows: choose(values.rows === 'ours' ? Object.keys(ours) : values.rows?.split(','), allRows),
  names: choose(values.workloads?.split(','), Object.keys(workloads)),
  isWhole: !values.rows && !values.workloads,
  timing: values.quick ? { rounds: 25, slice: 4 } : {},
}

const inProject = (path) => new URL(`../../${path}`, import.meta.url)

function writeChart(results) {
  const rows = Object.entries(results).map(([name, { list }]) => ({ name, ours: name in ours, ...list }))
  writeFileSync(inProject('docs/performance.svg'), drawChart(rows.toSorted((a, b) => b.speed - a.speed)))
}

const missed = []
for (const part of choose(positionals, Object.keys(parts))) {
  const { figures = {}, misses = [], results } = await parts[part](choice)
  for (const [name, text] of Object.entries(figures))
    console.log(text.includes('\n') ? `\n${name}:\n${text}\n` : `${name}: ${text}`)
  missed.push(...misses)
  if (!values.write) continue
  for (const file of ['docs/performance.md', 'README.md']) writeFigures(inProject(file), figures)
  if (part === 'node') writeChart(results)
}
console.log(missed.length ? `\nTargets missed:\n- ${missed.join('\n- ')}` : '\nEvery target measured holds.')
