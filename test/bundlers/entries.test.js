import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { builtFile } from '../support/built.js'
import { bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const entries = builtFile('src/entries')
const urlOf = (path) => JSON.stringify(pathToFileURL(path))

/** The modules that Node imports to run the script. */
async function importedBy(script, files = {}) {
  const root = lay({
    ...files,
    'hooks.js': `
      import { appendFileSync } from 'node:fs'
      export const load = (url, context, next) => (appendFileSync('log.txt', url + '\\n'), next(url, context))`,
    'script.js': `import { register } from 'node:module'\nregister('./hooks.js', import.meta.url)\n${script}`,
  })
  await promisify(execFile)(process.execPath, ['script.js'], { cwd: root })
  return readFileSync(join(root, 'log.txt'), 'utf8')
}

const dialectsIn = (log) => [...log.matchAll(/src\/dialects\/(\w+)\/index\.js/g)].map(([, name]) => name)

test('making the plugins loads no bundler and no dialect', async () => {
  const lines = Object.keys(bundlers).map((name) => `;(await import(${urlOf(join(entries, `${name}.js`))})).default()`)
  const log = await importedBy(lines.join('\n'))
  expect(log).toContain('plugin/session.js')
  expect(log).not.toMatch(/node_modules\/(?:vite|rollup|rolldown|esbuild|webpack|@rspack)\//)
  expect(dialectsIn(log)).toEqual([])
})

test('a build loads only the dialects that it meets', async () => {
  const log = await importedBy(
    `const { build } = await import(${urlOf(join(import.meta.dirname, '../../node_modules/esbuild/lib/main.js'))})
    const { default: templates } = await import(${urlOf(join(entries, 'esbuild.js'))})
    await build({ entryPoints: ['page.ejs'], bundle: true, write: false, plugins: [templates()] })`,
    { 'page.ejs': '<%= x %>' },
  )
  expect(dialectsIn(log)).toEqual(['ejs'])
})

function packagesIn(file, seen = new Set()) {
  if (seen.has(file)) return []
  seen.add(file)
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](.+?)['"]/g)].flatMap(([, name]) =>
    name.startsWith('.') ? packagesIn(join(dirname(file), name.replace(/\.[jt]s$/, '.d.ts')), seen) : name,
  )
}

test.each(Object.keys(bundlers))('the types of /%s need no other bundler', (name) => {
  const needed = new Set(packagesIn(join(entries, `${name}.d.ts`)))
  needed.delete('acorn')
  expect([...needed]).toEqual([name === 'rspack' ? '@rspack/core' : name])
})

test.each(Object.keys(bundlers))('require() of /%s gives the function, which is its own default', (name) => {
  const templates = createRequire(import.meta.url)(join(entries, `${name}.js`))
  expect(templates()).toBeTypeOf('object')
  expect(templates.default).toBe(templates)
})
