import { ours } from './ours.js'
import { peers } from './peers.js'
import { limit } from './rendering.js'

const withStack = { hello: 300, list: 620, page: 750 }

/** A line for each target that the results miss. */
export function findMisses({ rendering, scaling, compiling, building, pages, compileScaling, streaming }) {
  const misses = []
  const atMost = (label, value, most) =>
    value > most && misses.push(`${label}: ${+value.toFixed(2)}, over ${+most.toFixed(2)}`)
  const atLeast = (label, value, least) => value < least && misses.push(`${label}: ${value.toFixed(2)}, under ${least}`)
  const best = (workload, key) => Math.min(...Object.keys(peers).map((name) => rendering[name][workload][key]))

  for (const name of Object.keys(ours)) {
    for (const workload of Object.keys(withStack)) {
      const { bytes, time } = rendering[name][workload]
      const label = `${name}, ${workload}`
      atMost(
        `${label}, bytes`,
        bytes,
        ['dust', 'handlebars', 'handybars', 'mustache'].includes(name) ? withStack[workload] : best(workload, 'bytes'),
      )
      atLeast(
        `${label}, speed against the fastest peer`,
        best(workload, 'time') / time,
        workload === 'hello' ? 0.85 : 1,
      )
      if (workload !== 'hello') atLeast(`${label}, speed against ${limit}`, rendering[limit][workload].time / time, 0.9)
    }
    atMost(`${name}, time for ten times the rows`, scaling[name], 12)
  }
  for (const [name, ratio] of Object.entries(compiling)) atLeast(`compiling ${name} against dustjs`, ratio, 3)
  atMost('building 1,000 templates, ms', building.ours, building.handlebars)
  atMost('building ten times the pages', pages[500].ours.wall / pages[50].ours.wall, 10)
  for (const [name, ratio] of Object.entries(compileScaling))
    atMost(`compiling ten times as much of ${name}`, ratio, 15)
  atMost('streaming 1 GiB, MB of memory', streaming.peak / 1e6, 100)
  return misses
}
