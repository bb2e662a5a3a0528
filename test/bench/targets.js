import { ours } from './ours.js'
import { peers } from './peers.js'
import { limit } from './rendering.js'

const ceilings = { scripted: { hello: 310, list: 460, page: 510 }, others: { hello: 450, list: 800, page: 900 } }

/** A line for each target that the results miss. */
export function findMisses({ rendering, scaling, building, pages, compileScaling, streaming }) {
  const misses = []
  const atMost = (label, value, most) =>
    value > most && misses.push(`${label}: ${+value.toFixed(2)}, over ${+most.toFixed(2)}`)
  const atLeast = (label, value, least) => value < least && misses.push(`${label}: ${value.toFixed(2)}, under ${least}`)
  const best = (workload, key) => Math.min(...Object.keys(peers).map((name) => rendering[name][workload][key]))

  for (const name of Object.keys(ours)) {
    for (const workload of Object.keys(ceilings.others)) {
      const { bytes, time } = rendering[name][workload]
      const label = `${name}, ${workload}`
      atMost(
        `${label}, bytes`,
        bytes,
        ceilings[['dust', 'handlebars', 'handybars', 'mustache'].includes(name) ? 'others' : 'scripted'][workload],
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
  atMost('building 1,000 templates, ms', building.ours, building.handlebars)
  atMost('building ten times the pages', pages[500].ours.wall / pages[50].ours.wall, 10)
  for (const [name, ratio] of Object.entries(compileScaling))
    atMost(`compiling ten times as much of ${name}`, ratio, 15)
  atMost('streaming 1 GiB, MB of memory', streaming.peak / 1e6, 100)
  return misses
}
