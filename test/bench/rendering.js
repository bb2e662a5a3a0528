import { parse, serialize } from 'parse5'
import { bundle, load } from './bundle.js'
import { ours } from './ours.js'
import { handWritten, peers } from './peers.js'
import { race } from './timing.js'
import { products, received, workloads } from './workloads.js'

export const limit = 'hand-written'

/** Engines spell entities differently, and Svelte adds comments, so peers are compared as a browser reads them. */
const asParsed = (html) => serialize(parse(html.replace(/<!--.*?-->/g, '')))

/** These escape more characters than the hand-written code. */
const spellsAsOriginal = ['handlebars', 'mustache']

/** `{ [engine]: { [workload]: { bytes, time } } }` */
export async function measureRendering(names = Object.keys(workloads), withPeers = true) {
  const engines = { [limit]: handWritten, ...ours, ...(withPeers && peers) }
  const results = Object.fromEntries(Object.keys(engines).map((name) => [name, {}]))
  for (const workload of names) {
    const runs = {}
    for (const [name, project] of Object.entries(engines)) {
      const { code, bytes } = await bundle(project(workload === 'prose' ? 'hello' : workload))
      const [render, data] = [await load(`${code}// ${name}`), received(workloads[workload])]
      runs[name] = new Function('render', 'data', `// ${name} ${workload}\nreturn () => render(data)`)(render, data)
      const [got, expected] = [runs[name](), runs[limit]()]
      if (name in ours && !spellsAsOriginal.includes(name) ? got !== expected : asParsed(got) !== asParsed(expected)) {
        throw new Error(`${name} renders ${workload} differently:\n${got.slice(0, 400)}\n${expected.slice(0, 400)}`)
      }
      results[name][workload] = { bytes }
    }
    for (const [name, time] of Object.entries(race(runs))) results[name][workload].time = time
  }
  return results
}

/** How many times as long 1,000 rows take as 100. */
export async function measureScaling() {
  const ratios = {}
  for (const [name, project] of Object.entries({ [limit]: handWritten, ...ours })) {
    const render = await load((await bundle(project('list'))).code)
    const [few, many] = [100, 1000].map((rows) => received({ ...workloads.list, products: products(rows) }))
    const times = race({ few: () => render(few), many: () => render(many) })
    ratios[name] = times.many / times.few
  }
  return ratios
}
