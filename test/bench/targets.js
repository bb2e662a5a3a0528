import { ours } from './ours.js'
import { peers } from './peers.js'
import { limit } from './rendering.js'

const scripted = { bytes: { hello: 310, list: 460, page: 510 }, speed: { list: 1.05, page: 1.05, prose: 1.8 } }
const withLocals = { ...scripted, bytes: { hello: 370, list: 520, page: 570 } }
const withStack = { bytes: { hello: 450, list: 800, page: 900 }, speed: { list: 0.945, page: 0.945, prose: 1.62 } }

const targetsOf = (name) =>
  ['dust', 'handlebars', 'handybars', 'mustache'].includes(name) ? withStack : name === 'ejs' ? withLocals : scripted

const atMost = (label, value, most) =>
  value > most ? [`${label}: ${+value.toFixed(2)}, over ${+most.toFixed(2)}`] : []
const atLeast = (label, value, least) => (value < least ? [`${label}: ${value.toFixed(2)}, under ${least}`] : [])

function missesOfRow(results, name) {
  const targets = targetsOf(name)
  return Object.entries(results[name]).flatMap(([workload, { bytes, speed }]) => {
    const label = `${name}, ${workload}`
    const best = Math.max(...Object.keys(peers).map((peer) => results[peer]?.[workload].speed ?? 0))
    return [
      ...atMost(`${label}, bytes`, bytes, targets.bytes[workload]),
      ...atLeast(`${label}, speed against ${limit}`, speed, targets.speed[workload]),
      ...(workload in targets.speed ? atLeast(`${label}, speed against the fastest peer`, speed / best, 1) : []),
    ]
  })
}

/** From the results of a part to a line for each target that they miss. */
export const missesOf = {
  rendering: (results) => Object.keys(results).flatMap((name) => (name in ours ? missesOfRow(results, name) : [])),
  // Between the two pairs the result passes 128 kB, where V8 starts to ask the system for memory for each string.
  scaling: (results) =>
    Object.entries(results).flatMap(([name, times]) =>
      name in ours
        ? atMost(`${name}, time for ten times the rows`, Math.max(times[300] / times[30], times[6000] / times[600]), 12)
        : [],
    ),
  compiling: (ratios) =>
    Object.entries(ratios).flatMap(([name, ratio]) => atMost(`compiling ten times as much of ${name}`, ratio, 15)),
  building: (builds) =>
    Object.entries(builds).flatMap(([when, times]) =>
      atMost(`building 1,000 templates ${when}, ms`, times.ours, times.handlebars),
    ),
  pages: (pages) => atMost('building ten times the pages', pages[500].ours.wall / pages[50].ours.wall, 10),
  streaming: ({ peak }) => atMost('streaming 1 GiB, MB of memory', peak / 1e6, 100),
}
