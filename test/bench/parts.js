import { cpus } from 'node:os'
import { appTable, findAppMisses, measureApps, skipped } from './apps.js'
import { measureBuilding, measureCompileScaling, measureCompiling } from './building.js'
import { chromiumPath } from './hosts.js'
import { ours } from './ours.js'
import { measurePages } from './pages.js'
import { peers } from './peers.js'
import { measureRendering, measureScaling, measureTexts } from './rendering.js'
import { engineTable, table } from './report.js'
import { measureStreaming } from './streaming.js'
import { missesOf } from './targets.js'

const whole = (number) => Math.round(number).toLocaleString('en')
const range = (values, digits) =>
  [Math.min(...values), Math.max(...values)].map((end) => end.toFixed(digits)).join(' to ')
const ownRows = (choice) => ({ ...choice, rows: choice.rows.filter((name) => name in ours) })

const speedTable = (results, names) =>
  engineTable(names, results, (result) => names.map((name) => result[name].speed.toFixed(2)))

/** What the text around the tables, and the README, quote from them. */
function quotes(results) {
  const column = (group, workload) => Object.keys(group).map((name) => results[name][workload].speed)
  return {
    'our hello': whole(results.handlebars.hello.bytes),
    'their hello': whole(results['handlebars.js'].hello.bytes),
    'our list': range(column(ours, 'list'), 2),
    'our prose': range(column(ours, 'prose'), 1),
    'handlebars list': results['handlebars.js'].list.speed.toFixed(2),
    'best other list': Math.max(...column(peers, 'list')).toFixed(2),
    'best other prose': Math.max(...column(peers, 'prose')).toFixed(1),
  }
}

const brief = { rounds: 21, slice: 10 }

async function inHost(host, choice) {
  const timing = { ...brief, ...choice.timing }
  const results = await measureRendering({ ...ownRows(choice), timing, host })
  return { figures: { [host]: speedTable(results, choice.names) } }
}

/** Each measures something, and gives the figures for the docs by their names there, and the targets that it misses. */
export const parts = {
  async node(choice) {
    const results = await measureRendering(choice)
    const sized = choice.names.filter((name) => ['hello', 'list', 'page', 'tree'].includes(name))
    return {
      results,
      misses: missesOf.rendering(results),
      figures: {
        machine: `Node ${process.versions.node} on ${cpus().length} cores of an ${cpus()[0].model}`,
        size: engineTable(sized, results, (result) => sized.map((name) => whole(result[name].bytes))),
        speed: speedTable(results, choice.names),
        ...(choice.isWhole && quotes(results)),
      },
    }
  },

  chromium: (choice) => (chromiumPath ? inHost('chromium', choice) : { misses: ['no Chromium was found to measure'] }),

  bun: (choice) => inHost('bun', choice),

  async texts({ timing }) {
    const columns = []
    for (const host of ['node', 'chromium', 'bun'])
      columns.push(host === 'chromium' && !chromiumPath ? {} : await measureTexts(host, { ...brief, ...timing }))
    const rows = Object.keys(columns[0]).map((kind) => [kind, ...columns.map((speeds) => speeds[kind]?.toFixed(2))])
    return { figures: { texts: table(['each value', 'Node', 'Chromium', 'Bun'], rows) } }
  },

  async scaling(choice) {
    const counts = [30, 300, 600, 6000]
    const results = await measureScaling({ ...ownRows(choice), timing: { ...brief, ...choice.timing } }, counts)
    const head = counts.map((count) => `${whole(count)} cards`)
    const cells = (times) => counts.map((count) => ((times[count] * 1000) / count).toFixed(2))
    return { misses: missesOf.scaling(results), figures: { scaling: engineTable(head, results, cells) } }
  },

  async compiling() {
    const speeds = Object.entries(measureCompiling()).map(([name, speed]) => [name, speed.toFixed(1)])
    const scaling = await measureCompileScaling()
    return {
      misses: missesOf.compiling(scaling),
      figures: {
        compiling: table(["compiling, with dustjs's compiler at 1", 'speed'], speeds),
        'compile scaling': range(Object.values(scaling), 1),
      },
    }
  },

  async building() {
    const times = await measureBuilding()
    return {
      misses: missesOf.building(times),
      figures: {
        building: table(
          ['milliseconds', 'this plugin', 'esbuild-plugin-handlebars'],
          [
            ['In a new process', whole(times.first.ours), whole(times.first.handlebars)],
            ['Again in the same one', whole(times.again.ours), whole(times.again.handlebars)],
          ],
        ),
      },
    }
  },

  async apps() {
    const results = await measureApps()
    if (results.length) return { misses: findAppMisses(results), figures: { apps: appTable(results) } }
    console.log(skipped)
    return {}
  },

  async pages() {
    const results = await measurePages()
    const head = ['pages', 'this plugin', 'vite-plugin-handlebars 2.0.3', 'Vite alone, on rendered pages']
    const rows = Object.entries(results).map(([count, times]) => [
      count,
      ...Object.values(times).map(({ wall }) => (wall / 1000).toFixed(2)),
    ])
    return { misses: missesOf.pages(results), figures: { pages: table(head, rows) } }
  },

  async streaming() {
    const memory = await measureStreaming()
    return {
      misses: missesOf.streaming(memory),
      figures: { 'peak memory': whole(memory.peak / 1e6), 'memory before': whole(memory.before / 1e6) },
    }
  },
}
