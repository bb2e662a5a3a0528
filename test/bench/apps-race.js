// Times one app for apps.js, in a process of its own, since what an engine learns from one app slows the next.
// It reads `{ app, bundles }`, and prints the milliseconds that each bundle takes to render all the app's cases.
import { json } from 'node:stream/consumers'
import { load } from './bundle.js'
import { race } from './timing.js'

const { app, bundles } = await json(process.stdin)

/** Each has data of its own, since dustjs writes to what it reads. */
async function renderAll(code) {
  const views = await load(code)
  const renders = app.cases.map(({ entry, data, dataSource, call, expected }) => ({
    entry,
    view: views[entry],
    data: dataSource ? new Function(`return (${dataSource})`)() : structuredClone(data),
    call,
    expected,
  }))
  // Twice, since a render must not change the next.
  for (const { view, data, call, expected, entry } of [...renders, ...renders])
    if (view(data, call) !== expected) throw new Error(`${app.name}: ${entry} gives other HTML than it should.`)
  return () => {
    for (const { view, data, call } of renders) Buffer.byteLength(view(data, call))
    return ''
  }
}

const runs = { ours: await renderAll(bundles.ours), original: await renderAll(bundles.original) }
// Hundreds of functions, each called once in a run, take far longer to be optimized than one template does.
for (const run of Object.values(runs)) for (const end = performance.now() + 1000; performance.now() < end;) run()
console.log(JSON.stringify(race(runs, { rounds: 41, slice: 15 })))
