import { execFileSync } from 'node:child_process'
import { bundle, inFolder } from './bundle.js'
import { importEntry } from '../support/built.js'

const { default: templates } = await importEntry('esbuild')

// In a process of its own, so that the peak is this render's alone.
const program = `import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import page from './page.mjs'

let left = 2 ** 14
const log = new Readable({ read() { this.push(left-- ? Buffer.alloc(2 ** 16, 'a line of the log, '.repeat(20) + '<ok>\\n') : null) } })
const before = process.memoryUsage.rss()
let bytes = 0
let chunks = 0
for await (const chunk of page({ log })) {
  bytes += chunk.length
  if (++chunks % 4 === 0) await setTimeout(1)
}
console.log(JSON.stringify({ bytes, before, peak: process.resourceUsage().maxRSS * 1024 }))`

/** Streams 1 GiB through a template to a reader that keeps pausing. Memory is the resident size of the process. */
export async function measureStreaming() {
  const files = { 'entry.js': `export { default } from './p.dust?stream'`, 'p.dust': '<pre>{log}</pre>' }
  const { code } = await bundle({ files, plugins: [templates()] })
  return inFolder({ 'page.mjs': code, 'run.mjs': program }, (cwd) =>
    JSON.parse(execFileSync(process.execPath, ['run.mjs'], { cwd })),
  )
}
