// `npm run bench` prints the figures of docs/performance.md. `npm run bench -- --write` redraws its chart too.
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { measureBuilding, measureCompileScaling, measureCompiling } from './building.js'
import { drawChart } from './chart.js'
import { ours } from './ours.js'
import { measurePages, printPages } from './pages.js'
import { limit, measureRendering, measureScaling } from './rendering.js'
import { measureStreaming } from './streaming.js'
import { findMisses } from './targets.js'
import { workloads } from './workloads.js'

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const ratios = (title, values) =>
  console.log(
    `\n${title}: ${Object.entries(values)
      .map(([name, ratio]) => `${name} ${ratio.toFixed(1)}`)
      .join('; ')}`,
  )

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`)

const rendering = await measureRendering()
const speed = (name, workload) => rendering[limit][workload].time / rendering[name][workload].time
const names = Object.keys(workloads)
const sized = names.filter((name) => name !== 'prose')
console.log(
  table(
    ['', ...sized.map((name) => `${name} bytes`), ...names.map((name) => `${name} speed`)],
    Object.entries(rendering).map(([name, results]) => [
      name in ours ? `**${name}**` : name,
      ...sized.map((workload) => results[workload].bytes.toLocaleString('en')),
      ...names.map((workload) => speed(name, workload).toFixed(2)),
    ]),
  ),
)

const scaling = await measureScaling()
ratios('Time for ten times the rows', scaling)
const compiling = measureCompiling()
ratios('Compile speed, with dustjs at 1', compiling)
const building = await measureBuilding()
ratios('Milliseconds for esbuild to build 1,000 templates', building)
const pages = await measurePages()
printPages(pages)
const compileScaling = await measureCompileScaling()
ratios('Time to compile ten times as much', compileScaling)
const streaming = await measureStreaming()
ratios('Streaming 1 GiB, in MB', {
  output: streaming.bytes / 1e6,
  'memory before': streaming.before / 1e6,
  'at its peak': streaming.peak / 1e6,
})

const misses = findMisses({ rendering, scaling, building, pages, compileScaling, streaming })
console.log(
  misses.length ? `\nTargets missed:\n${misses.map((line) => `- ${line}`).join('\n')}` : '\nEvery target holds.',
)

if (process.argv.includes('--write')) {
  const rows = Object.entries(rendering).map(([name, { list }]) => ({
    name,
    ours: name in ours,
    bytes: list.bytes,
    speed: speed(name, 'list'),
  }))
  writeFileSync(
    new URL('../../docs/performance.svg', import.meta.url),
    drawChart(rows.toSorted((a, b) => b.speed - a.speed)),
  )
}
