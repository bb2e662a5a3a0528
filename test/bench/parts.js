import { cpus } from 'node:os'
import { appTable, findAppMisses, measureApps, skipped } from './apps.js'
import { measureBuilding, measureCompileScaling, measureCompiling } from './building.js'
import { chromiumPath } from './hosts.js'
import { ours } from './ours.js'
import { measurePages } from './pages.js'
import { measureRendering, measureScaling } from './rendering.js'
import { engineTable, table } from './report.js'
import { measureStreaming } from './streaming.js'
import { missesOf } from './targets.js'

const whole = (number) => Math.round(number).toLocaleString('en')
const range = (values, digits) =>
  [Math.min(...values), Math.max(...values)].map((end) => end.toFixed(digits)).join(' to ')
const ownRows = (choice) => ({ ...choice, rows: choice.rows.filter((name) => name in ours) })

const speedTable = (results, names) =>
  engineTable(names, results, (result) => names.map((name) => result[name].speed.toFixed(2)))

async function inHost(host, choice) {
  const timing = { rounds: 15, slice: 10, ...choice.timing }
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
      },
    }
  },

  chromium: (choice) => (chromiumPath ? inHost('chromium', choice) : { misses: ['no Chromium was found to measure'] }),

  bun: (choice) => inHost('bun', choice),

  async scaling(choice) {
    const results = await measureScaling(ownRows(choice))
    const head = ['10 to 100 rows', '100 to 1,000 rows']
    return {
      misses: missesOf.scaling(results),
      figures: { scaling: engineTable(head, results, (ratios) => ratios.map((ratio) => ratio.toFixed(1))) },
    }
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
