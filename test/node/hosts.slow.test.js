import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lay, write } from '../support/files.js'
import { helperProjects } from '../support/helper-projects.js'
import { install, packageRoot } from '../support/processes.js'
import { tool } from '../support/tools.js'

const projects = Object.entries(helperProjects)
const printed = (stdout) => ({ status: 0, stdout: `${stdout}\n`, stderr: '' })
const project = (files) => install(lay({ 'package.json': '{}', ...files }))

function run(program, cwd, args, env) {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', DO_NOT_TRACK: '1', ...env }, encoding: 'utf8' }
  const { status, stdout, stderr } = spawnSync(program, args, options)
  return { status, stdout, stderr }
}

const views = {
  'page.dust': '{x}{>"part.ejs"/}',
  'part.ejs': "<%= x %><% if (x === 'again') { %><%- include('page.dust', { x: 0 }) %><% } %>",
  'throws.ejs': 'a\nb\n<%= x.y.z %>',
}

const importAll = `
  import page from './page.dust'
  import later from './page.dust?async'
  import flow from './page.dust?stream'
  const data = { x: Promise.resolve('<') }
  console.log(page({ x: 'again' }), await later(data), await new Response(flow(data)).text())`

const allPrinted = printed('againagain00 &lt;&lt; &lt;&lt;')

// 22.15 has a registerHooks that is not yet sound.
describe.each(['this', '22.15.0', '22', '24', '26'])('Node %s', (version) => {
  const program = () => (version === 'this' ? process.execPath : join(tool('node', version), 'bin/node'))
  const node = (...args) => run(program(), ...args)
  const hooked = (root, args, options = {}) =>
    node(root, ['--import', 'unplugin-templates/register', ...args], {
      UNPLUGIN_TEMPLATES_OPTIONS: JSON.stringify(options),
    })

  test('imports and requires templates in all three forms', () => {
    const requireAll = `
      const [page, later, flow] = ['', '?async', '?stream'].map((query) => require('./page.dust' + query))
      const data = { x: Promise.resolve(require('./data.json').x) }
      Promise.all([page.default({ x: 'again' }), later(data), new Response(flow(data)).text()]).then((all) => console.log(...all))`
    const files = { 'a.mjs': importAll, 'b.js': requireAll, 'c.mjs': "import './b.js'", 'data.json': '{ "x": "<" }' }
    const root = project({ ...views, ...files })
    for (const app of ['a.mjs', 'b.js', 'c.mjs']) expect(hooked(root, [app]), app).toEqual(allPrinted)
  })

  test('names the line of an exception', () => {
    const root = project({
      ...views,
      'a.mjs': "import f from './throws.ejs'; f({})",
      'b.js': "require('./throws.ejs')({})",
    })
    for (const app of ['a.mjs', 'b.js']) expect(hooked(root, [app]).stderr).toMatch(/throws\.ejs:3:\d+/)
  })

  test.each(['.ts', '.mts'])('works beside tsx, for a %s file', (extension) => {
    const app = "import page from './page.dust'\nimport './old.cjs'\nconsole.log(page({ x: 1 as number }))"
    const root = project({ ...views, [`app${extension}`]: app, 'old.cjs': 'exports.a = 1' })
    const tsx = ['--import', join(tool('tsx', '4'), 'dist/loader.mjs')]
    const ours = ['--import', 'unplugin-templates/register']
    for (const flags of [
      [...tsx, ...ours],
      [...ours, ...tsx],
    ])
      expect(node(root, ['--no-deprecation', ...flags, `app${extension}`]), flags.join(' ')).toEqual(printed('11'))
  })

  test('requires the other entries, which share one runtime with import', () => {
    const app = `
      const options = { dialect: 'dust' }
      const [node, engine, compiler, runtime] = ['node', 'engine', 'compiler', 'runtime'].map((name) => require('unplugin-templates/' + name))
      import('unplugin-templates/runtime').then(({ raw }) => console.log(
        node.renderFile('page', { x: 1 }), engine.render('{x}', { x: runtime.raw('<') }, options),
        compiler.compile('a', options).warnings.length, raw === runtime.raw))`
    expect(node(project({ ...views, 'app.js': app }), ['app.js'])).toEqual(printed('11 < 0 true'))
  })

  test.each(projects)(
    'has helpers from %s in /register, /node and the command line',
    (_, { files, helpers, expected }) => {
      const root = project({
        ...files,
        'a.mjs': "import page from './page.dust'\nconsole.log(page({ x: 'a' }))",
        'b.js': "console.log(require('./page.dust')({ x: 'a' }))",
        'c.mjs': "import page from './out/page.dust.mjs'\nconsole.log(page({ x: 'a' }))",
      })
      const flags = [helpers].flat().flatMap((each) => ['--helpers', each])
      const cli = (...args) => node(root, [join(packageRoot, 'dist/src/cli/main.js'), ...args, ...flags])
      for (const app of ['a.mjs', 'b.js']) expect(hooked(root, [app], { helpers }), app).toEqual(printed(expected))
      expect(cli('render', 'page.dust', 'x=a')).toEqual({ status: 0, stdout: expected, stderr: '' })
      expect(cli('compile', 'page.dust', '-o', 'out')).toMatchObject({ status: 0, stderr: '' })
      expect(node(root, ['c.mjs'])).toEqual(printed(expected))
    },
  )
})

test('TypeScript finds every entry under node10 resolution', () => {
  const compilerOptions = { module: 'commonjs', target: 'es2022', strict: true, noEmit: true, skipLibCheck: true }
  const { exports } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'))
  const entries = Object.keys(exports).filter((path) => !/client|package\.json/.test(path))
  const root = project({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, types: ['unplugin-templates/client'] } }),
    'main.ts': `
      ${entries.map((path, at) => `import * as entry${at} from 'unplugin-templates${path.slice(1)}'`).join('\n')}
      import { renderFile } from 'unplugin-templates/node'
      import page from './page.ejs'
      export const wrong: number[] = [page({}), renderFile('page')]`,
  })
  const { stdout } = run(process.execPath, root, [join(tool('typescript', '5'), 'bin/tsc')])
  expect(stdout.match(/error .*/g)).toEqual(
    Array(2).fill("error TS2322: Type 'string' is not assignable to type 'number'."),
  )
})

describe.each(['29', '30'])('Jest %s', (version) => {
  function jest(root, options, { flags = [], pattern = '\\.(dust|ejs)$', ...config } = {}) {
    const transform = { [pattern]: ['unplugin-templates/jest', options] }
    write(root, { 'jest.config.json': JSON.stringify({ transform, cacheDirectory: 'node_modules/.cache', ...config }) })
    return run(process.execPath, root, [...flags, join(tool('jest', version), 'bin/jest.js'), '--no-watchman'])
  }
  const expectPass = ({ status, stderr }) => expect(status, stderr).toBe(0)
  const prints = (data, text) =>
    `test('page', () => expect(page(${JSON.stringify(data)})).toBe(${JSON.stringify(text)}))`

  test('requires templates that include each other, and imports them', () => {
    const check = prints({ x: 'again' }, 'againagain00')
    const root = project({ ...views, 'a.test.js': `const page = require('./page.dust')\n${check}` })
    expectPass(jest(root, {}))
    write(root, { 'package.json': '{ "type": "module" }', 'a.test.js': `import page from './page.dust'\n${check}` })
    for (const extensionsToTreatAsEsm of [[], ['.dust', '.ejs']])
      expectPass(jest(root, {}, { flags: ['--experimental-vm-modules'], extensionsToTreatAsEsm }))
  })

  test('keeps nothing stale in its cache, and maps an exception', () => {
    const required = "const page = require('./page.ejs')\n"
    const root = project({ 'page.ejs': "\n<%= t('hi') %>\n<%= x.y %>", 'en.json': '{ "hi": "<" }' })
    write(root, { 'a.test.js': required + prints({ x: {} }, '\n&lt;\n') })
    expectPass(jest(root, { locales: 'en.json' }))
    write(root, { 'en.json': '{ "hi": "new" }', 'a.test.js': required + prints({ x: {} }, '\nnew\n') })
    expectPass(jest(root, { locales: 'en.json' }))
    write(root, { 'a.test.js': required + prints({}, '') })
    expect(jest(root, { locales: 'en.json' }).stderr).toMatch(/page\.ejs:3:\d+/)
  })

  test.each(projects)('has helpers from %s', (_, { files, helpers, expected }) => {
    const root = project({
      ...files,
      'a.test.js': `const page = require('./page.dust')\n${prints({ x: 'a' }, expected)}`,
    })
    const config = {
      pattern: '\\.(dust|hbs|[cm]?[jt]s)$',
      testMatch: ['**/a.test.js'],
      transformIgnorePatterns: ['/dist/', '/tools/'],
    }
    expectPass(jest(root, { helpers }, config))
  })
})

describe('Bun', () => {
  function bun(files, options, mode, config = '') {
    const root = project({
      ...files,
      'plugin.mjs': `import templates from 'unplugin-templates/bun'\nexport default templates(${JSON.stringify(options)})`,
      'preload.mjs': "import plugin from './plugin.mjs'\nBun.plugin(plugin)",
      'build.mjs': `
        import plugin from './plugin.mjs'
        await Bun.build({ entrypoints: ['app.mjs'], outdir: 'out', target: 'bun', sourcemap: 'inline', plugins: [plugin], ${config} })`,
    })
    const start = (...args) => run(join(tool('bun', '1'), '../.bin/bun'), root, ['--no-install', ...args])
    if (mode === 'plugin') return start('--preload', './preload.mjs', 'app.mjs')
    const built = start('build.mjs')
    return built.status ? built : start('out/app.js')
  }

  describe.each(['plugin', 'build'])('Bun.%s', (mode) => {
    test('imports all three forms', () => expect(bun({ ...views, 'app.mjs': importAll }, {}, mode)).toEqual(allPrinted))

    test('takes other extensions, aliases and require, and leaves other files alone', () => {
      const files = {
        'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./ui/*'] } } }),
        'ui/page.html': "<%- include('@/part.dust') %>",
        'ui/part.dust': '{x}',
        'data.json': '{ "x": "<" }',
        'app.mjs': `
          import page from '@/page.html'
          import later from '@/part.dust?async'
          import source from './ui/part.dust?raw'
          import data from './data.json'
          console.log(page(data), await later(data), require('./ui/part.dust').default(data), source)`,
      }
      expect(bun(files, { dialects: { 'ui/*': 'dust', 'ui/*.html': 'ejs' } }, mode)).toEqual(
        printed('&lt; &lt; &lt; {x}'),
      )
    })

    test('reports a fault with its place', () => {
      const { status, stderr } = bun({ 'a.dust': '\n{x|uper}', 'app.mjs': "import './a.dust'" }, {}, mode)
      expect([status, stderr]).toEqual([1, expect.stringContaining('a.dust:2:4: Unknown filter')])
    })

    test.each(projects)('has helpers from %s', (_, { files, helpers, expected }) => {
      const app = "import page from './page.dust'\nconsole.log(page({ x: 'a' }))"
      expect(bun({ ...files, 'app.mjs': app }, { helpers }, mode)).toEqual(printed(expected))
    })
  })

  describe('beside another tool', () => {
    const files = {
      'a.hbs': '{{x}}',
      'b.hbs': '{{x}}',
      'other.mjs': `export default {
        name: 'other',
        setup(build) {
          build
            .onLoad({ filter: /\\.txt$/ }, () => undefined)
            .onLoad({ filter: /\\.hbs$/ }, ({ path }) =>
              path.endsWith('a.hbs') ? { contents: 'export default () => "theirs"', loader: 'js' } : undefined)
        },
      }`,
      'app.mjs': `
        import a from './a.hbs'
        import b from './b.hbs'
        console.log(...[a, b].map((page) => (page.call ? page({ x: '<' }) : page)))`,
    }
    const other = "(await import('./other.mjs')).default"

    test.each([
      ['a plugin after ours', {}, `plugins: [plugin, ${other}]`, 'theirs &lt;'],
      ['a plugin before ours', {}, `plugins: [${other}, plugin]`, 'theirs &lt;'],
      ['the `loader` option', {}, "loader: { '.hbs': 'text' }", '{{x}} {{x}}'],
      ['nobody, if it is named', { include: '*.hbs' }, `plugins: [plugin, ${other}]`, '&lt; &lt;'],
    ])('Bun.build leaves a file to %s', (_, options, config, expected) => {
      expect(bun(files, options, 'build', config)).toEqual(printed(expected))
    })
  })

  test('Bun.build keeps the meaning of type: text', () => {
    const app =
      "import text from './a.dust' with { type: 'text' }\nimport page from './a.dust'\nconsole.log(text, page({ x: 1 }))"
    expect(bun({ 'a.dust': '{x}', 'app.mjs': app }, {}, 'build')).toEqual(printed('{x} 1'))
  })
})
