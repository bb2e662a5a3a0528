import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { bundle } from '../support/bundlers.js'
import { fixtures } from '../support/fixtures.js'
import { textOf } from '../support/pending.js'

// After a change to emitted code, `npx vitest run test/compiler -u` rewrites each module.js for review.
test.each(fixtures)('$name', async ({ folder, dialect, page, files, data }) => {
  await expect(compile(files[page], { dialect, filename: page }).code).toMatchFileSnapshot(join(folder, 'module.js'))

  const render = async (query) =>
    (await bundle(files, { query, options: { dialects: { [page]: dialect } } })).page(data)
  const html = await render('')
  await expect(html).toMatchFileSnapshot(join(folder, 'output.html'))
  expect(await render('?async')).toBe(html)
  expect(await textOf(await render('?stream'))).toBe(html)
})
