import { build, context } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import templates from '../../src/entries/esbuild.ts'
import { lay } from '../support/files.js'

async function rebuild(options) {
  const watcher = await context(options)
  return watcher.rebuild().finally(() => watcher.dispose())
}

test.each([
  ['build', undefined, 1, build],
  ['context', 'info', 1, rebuild],
  ['build', 'error', 0, build],
])('%s at the log level %s prints a warning %i times', async (_, logLevel, times, run) => {
  const absWorkingDir = lay({ 'page.ejs': '<%- include(view) %>' })
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => write.mockRestore())
  const { warnings } = await run({
    absWorkingDir,
    entryPoints: ['page.ejs'],
    write: false,
    logLevel,
    plugins: [templates()],
  })
  expect(warnings).toMatchObject([{ id: 'unlisted-partials', location: { line: 1 } }])
  expect(write.mock.calls.filter(([text]) => text.includes('unlisted-partials'))).toHaveLength(times)
})
