import { parse, serialize } from 'parse5'
import { bundle, load } from './bundle.js'
import { hosts } from './hosts.js'
import { ours } from './ours.js'
import { handWritten, peers } from './peers.js'
import { products, received, templateOf, texts, workloads } from './workloads.js'

export const limit = 'hand-written'

const engines = { [limit]: handWritten, ...ours, ...peers }

export const allRows = Object.keys(engines)

/** Engines spell entities differently, and Svelte adds comments, so peers are compared as a browser reads them. */
const asParsed = (html) => serialize(parse(html.replace(/<!--.*?-->/g, '')))

/** These escape more characters than the hand-written code. */
const spellsAsOriginal = ['handlebars', 'mustache']

/** `{ [row]: { code, bytes } }`, once each is seen to render what the hand-written code does. */
async function bundleRows(rows, workload) {
  const bundles = {}
  let expected
  for (const name of new Set([limit, ...rows])) {
    bundles[name] = await bundle(engines[name](templateOf(workload)))
    const got = (await load(bundles[name].code))(received(workloads[workload]))
    expected ??= got
    if (name in ours && !spellsAsOriginal.includes(name) ? got !== expected : asParsed(got) !== asParsed(expected)) {
      throw new Error(`${name} renders ${workload} differently:\n${got.slice(0, 400)}\n${expected.slice(0, 400)}`)
    }
  }
  return bundles
}

const codeOf = (bundles) => Object.fromEntries(Object.entries(bundles).map(([name, { code }]) => [name, code]))

/** `{ [row]: { [workload]: { bytes, speed } } }`, with the speed of hand-written code at 1. */
export async function measureRendering({ rows, names, timing, host = 'node' }) {
  const results = {}
  for (const workload of names) {
    const bundles = await bundleRows(rows, workload)
    const { [workload]: times } = await hosts[host](codeOf(bundles), { [workload]: workloads[workload] }, timing)
    for (const [name, { bytes }] of Object.entries(bundles))
      (results[name] ??= {})[workload] = { bytes, speed: times[limit] / times[name] }
  }
  return results
}

/** `{ [row]: { [count of products]: milliseconds } }` */
export async function measureScaling({ rows, timing }, counts) {
  const modules = codeOf(await bundleRows(rows, 'list'))
  const lists = counts.map((count) => [count, { ...workloads.list, products: products(count) }])
  const times = await hosts.node(modules, Object.fromEntries(lists), timing)
  const timesOf = (name) => Object.fromEntries(counts.map((count) => [count, times[count][name]]))
  return Object.fromEntries(Object.keys(modules).map((name) => [name, timesOf(name)]))
}

/** `{ [kind of text]: speed }` for `escape`, with the hand-written one at 1. */
export async function measureTexts(host, timing) {
  const times = await hosts[host](codeOf(await bundleRows(['blue'], 'prose')), texts, timing)
  return Object.fromEntries(Object.entries(times).map(([kind, time]) => [kind, time[limit] / time.blue]))
}
