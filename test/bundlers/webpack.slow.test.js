import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundlers, evaluate } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const loaders = {
  'theirs.cjs': `module.exports = (text) => 'module.exports = () => ' + JSON.stringify('theirs: ' + text)`,
  'registers.cjs': `module.exports = (text) => 'globalThis.registered = module.exports = ' + JSON.stringify(text)`,
  'counts.cjs': `module.exports = function () { return 'export default () => ' + this.loaders.length }`,
  'same.cjs': 'module.exports = (text) => text',
  'edits.cjs': `module.exports = (text) => '<hr>' + text`,
  'babel-loader/index.cjs': `module.exports = (code) => code.replace('old', /export/.test(code) ? 'new' : 'source')`,
}

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  async function run(files, options, config) {
    const { code, warnings } = await bundlers[bundler](lay({ ...files, ...loaders }), 'entry.js', options, { config })
    return { value: (await evaluate(code)).default, warnings }
  }

  const withRule = (rule, options, name = 'a.ejs') =>
    run({ 'entry.js': `import a from './${name}'\nexport default a({})`, [name]: 'old' }, options, {
      module: { rules: [{ test: /[\\/]a\.\w+$/, ...rule }] },
    })

  test.each(['a.ejs', 'a.hbs'])('leaves %s to a loader that compiles it', async (name) => {
    for (const rule of [{ loader: './theirs.cjs' }, { loader: './theirs.cjs', enforce: 'pre' }])
      expect(await withRule(rule, { include: '**' }, name)).toEqual({ value: 'theirs: old', warnings: [] })
  })

  test.each([{ include: '*.ejs' }, { dialects: { 'a.*': 'dust' } }])('takes it back for %j', async (options) => {
    expect(await withRule({ loader: './theirs.cjs' }, options)).toEqual({ value: 'old', warnings: [] })
  })

  test('adds no loader to a .hbs file that a rule has one for', async () => {
    expect((await withRule({ loader: './counts.cjs' }, {}, 'a.hbs')).value).toBe(1)
  })

  test('compiles what a loader has left as it was', async () => {
    expect(await withRule({ loader: './same.cjs' })).toEqual({ value: 'old', warnings: [] })
  })

  test("says that a loader's edit of the text is lost", async () => {
    const { warnings } = await withRule({ loader: './edits.cjs' })
    expect(warnings).toEqual([expect.stringContaining('compiled as it is on disk')])
  })

  test.each([{}, { include: '*.ejs' }])('gives Babel the code, with %j', async (options) => {
    expect((await withRule({ loader: './babel-loader/index.cjs' }, options)).value).toBe('new')
  })

  test('leaves an import that names its own loader', async () => {
    const entry = `import a from './theirs.cjs!./a.ejs'\nimport b from './a.ejs'\nexport default [a({}), b({})]`
    expect((await run({ 'entry.js': entry, 'a.ejs': 'a' }, { include: '*.ejs' })).value).toEqual(['theirs: a', 'a'])
  })

  test("keeps the side effects of another loader's module", async () => {
    const files = { 'entry.js': `import './a.dust'\nexport default globalThis.registered`, 'a.dust': bundler }
    const config = { module: { rules: [{ test: /\.dust$/, loader: './registers.cjs' }] } }
    expect((await run(files, {}, config)).value).toBe(bundler)
  })

  test('takes templates from a rule for all unknown files, but for those with a shared extension', async () => {
    const entry = `import a from './a.ejs'\nimport b from './b.hbs'\nexport default [a({}), b]`
    const config = { module: { rules: [{ oneOf: [{ exclude: /\.js$/, type: 'asset/source' }] }] } }
    expect((await run({ 'entry.js': entry, 'a.ejs': 'a', 'b.hbs': 'b' }, {}, config)).value).toEqual(['a', 'b'])
  })

  test('require() gives the function, the same that import gives', async () => {
    const { value } = await run({
      'entry.js': `import a from './views/a.ejs'\nimport all from './all.cjs'\nexport default { imported: a, ...all }`,
      'all.cjs': `
        const named = (name) => require('./views/' + name + '.ejs')
        module.exports = { required: require('./views/a.ejs'), later: require('./views/a.ejs?async'), named: named('a') }`,
      'views/a.ejs': `<%- include('b') %>`,
      'views/b.ejs': '<%= x %>',
    })
    expect(value.required({ x: '<' })).toBe('&lt;')
    expect(await value.later({ x: 1 })).toBe('1')
    for (const page of [value.required, value.required.default, value.named]) expect(page).toBe(value.imported)
  })

  test("require() gives another loader's module as it is", async () => {
    const files = {
      'entry.js': `export { default } from './a.cjs'`,
      'a.cjs': `module.exports = require('./a.hbs')()`,
      'a.hbs': 'a',
    }
    const config = { module: { rules: [{ test: /\.hbs$/, loader: './theirs.cjs' }] } }
    expect((await run(files, {}, config)).value).toBe('theirs: a')
  })

  test('a cache on disk is not used for other options', async () => {
    const root = lay({ 'entry.js': `export { default } from './a.dust'`, 'a.dust': '{x}' })
    const directory = join(root, '.cache')
    const cache = {
      webpack: { type: 'filesystem', cacheDirectory: directory },
      rspack: { type: 'persistent', storage: { type: 'filesystem', directory } },
    }[bundler]
    const printed = []
    for (const escape of [false, true, '!a.dust', '*.dust']) {
      const { code } = await bundlers[bundler](root, 'entry.js', { escape }, { config: { cache } })
      printed.push((await evaluate(code)).default({ x: '<' }))
    }
    expect(printed).toEqual(['<', '&lt;', '<', '&lt;'])
  })
})

test('Rspack takes an `externals` function that answers at once', async () => {
  const root = lay({
    'entry.js': `import { sep } from 'paths'\nimport a from './a.dust'\nexport default a({ sep })`,
    'a.dust': '{sep}',
  })
  const externals = [({ request }) => (/^[^./]/.test(request) ? 'module node:path/posix' : undefined)]
  const { code } = await bundlers.rspack(root, 'entry.js', {}, { config: { externals } })
  expect((await evaluate(code)).default).toBe('/')
})
