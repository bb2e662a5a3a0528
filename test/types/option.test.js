import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bundle, bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'

test.each(Object.keys(bundlers))('%s writes declarations with types: true, and only then', async (bundler) => {
  // Rollup takes the working folder as the project's root, and this one is not the templates'.
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(lay({}))
  onTestFinished(() => cwd.mockRestore())
  const files = { 'p.dust': '{title}{>q/}', 'q.dust': '{user.name}' }
  expect(existsSync(join((await bundle(files, { bundler })).root, 'p.d.dust.ts'))).toBe(false)
  const { root } = await bundle(files, { bundler, options: { types: true } })
  expect(readFileSync(join(root, 'p.d.dust.ts'), 'utf8')).toMatch(/(?=.*title)(?=.*user)/s)
})
