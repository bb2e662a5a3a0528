export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** A function of its own for each contestant, so that no call site sees two of them. */
const looper = (label) =>
  new Function(
    'run',
    'count',
    'consume',
    `// ${label}\nlet sink = 0; while (count--) sink += consume(run()); return sink`,
  )

const [encoder, bytes] = [new TextEncoder(), new Uint8Array(2 ** 22)]

/** Reads all of a result, as its user would. Until then an engine may keep a sum of strings as its parts. */
const consume = globalThis.Buffer?.byteLength ?? ((html) => encoder.encodeInto(html, bytes).written)

/** CPU time where a host tells it finely, since that stands still while another program has the core. */
function now() {
  const used = globalThis.process && process.platform !== 'win32' && process.cpuUsage()
  return used ? (used.user + used.system) / 1000 : performance.now()
}

/**
 * Milliseconds per call for each of `runs`, which return strings. Rounds are interleaved, so that a slow moment hits
 * all alike, and the figure is the median round once the pace of each round is divided out.
 */
export function race(runs, { rounds = 31, slice = 15, warmUp = slice * 15 } = {}) {
  const lanes = Object.entries(runs).map(([name, run]) => ({
    name,
    run,
    loop: looper(name + Math.random()),
    count: 1,
    times: [],
  }))
  const time = ({ loop, run, count }) => {
    const start = now()
    loop(run, count, consume)
    return now() - start
  }
  for (const lane of lanes) {
    for (let spent = 0; spent < warmUp;) {
      const took = time(lane)
      spent += took
      lane.count = Math.ceil(lane.count * Math.min(2, slice / Math.max(took, 0.001)))
    }
  }
  for (let round = 0; round < rounds; round++) {
    for (const lane of round % 2 ? lanes.toReversed() : lanes) lane.times.push(time(lane) / lane.count)
  }
  const paces = lanes[0].times.map((_, round) => median(lanes.map(({ times }) => times[round] / median(times))))
  return Object.fromEntries(
    lanes.map(({ name, times }) => [name, median(times.map((took, round) => took / paces[round]))]),
  )
}

/** The same for functions that are awaited, once a round. */
export async function raceAsync(runs, rounds) {
  const times = Object.keys(runs).map(() => [])
  for (let round = -1; round < rounds; round++) {
    for (const [index, run] of Object.values(runs).entries()) {
      const start = performance.now()
      await run()
      if (round >= 0) times[index].push(performance.now() - start)
    }
  }
  return Object.fromEntries(Object.keys(runs).map((name, index) => [name, median(times[index])]))
}

/** `{ [dataset]: { [module]: milliseconds } }`, for modules that export a template. Each pair gets its own copy of both. */
export async function raceModules(modules, datasets, options) {
  const runs = {}
  for (const [dataset, data] of Object.entries(datasets)) {
    for (const [name, code] of Object.entries(modules)) {
      const lane = `${dataset}: ${name}`
      const module = await import(`data:text/javascript;base64,${btoa(`${code}// ${lane}`)}`)
      const bind = new Function('render', 'data', `// ${lane}\nreturn () => render(data)`)
      runs[lane] = bind(module.default, JSON.parse(JSON.stringify(data)))
    }
  }
  const times = race(runs, options)
  const timesOf = (dataset) =>
    Object.fromEntries(Object.keys(modules).map((name) => [name, times[`${dataset}: ${name}`]]))
  return Object.fromEntries(Object.keys(datasets).map((dataset) => [dataset, timesOf(dataset)]))
}
