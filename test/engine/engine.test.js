import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { createEngine, raw, TemplateError } from '../../src/entries/engine.ts'
import { node, packageRoot } from '../support/processes.js'

const prints = {
  dust: '{x}',
  jet: '{x}',
  blue: '<%= x %>',
  brackets: '[[= x ]]',
  ode: '${x}',
  handybars: '{{x}}',
  handlebars: '{{x}}',
  mustache: '{{x}}',
  fuchsia: '{{ ()=> this.x }}',
  ejs: '<%= x %>',
  lodash: '<%- x %>',
}

describe.each(Object.entries(prints))('%s', (dialect, source) => {
  test('renders in all three forms', async () => {
    const engine = createEngine({ dialect })
    expect(engine.render(source, { x: '<' })).toBe('&lt;')
    expect(await engine.renderAsync(source, { x: Promise.resolve('<') })).toBe('&lt;')
    expect(await new Response(engine.renderStream(source, { x: Promise.resolve('<') })).text()).toBe('&lt;')
  })

  test.each([
    ['dust', '[{>part/}]'],
    ['dust', '[{>"{name}"/}]'],
    ['ejs', "[<%- include('part') %>]"],
    ['ejs', '[<%- include(name) %>]'],
    ['handlebars', '[{{>part}}]'],
    ['handlebars', '[{{> (lookup . "name")}}]'],
    ['mustache', '[{{>part}}]'],
    ['mustache', '[{{>*name}}]'],
    ['handybars', '[{{part}}]'],
  ])('is a registered partial of %s: %s', async (outer, page) => {
    const engine = createEngine({ dialect: outer })
    engine.register('part', source, { dialect })
    expect(engine.render(page, { x: '<', name: 'part' })).toBe('[&lt;]')
    expect(await engine.renderAsync(page, { x: Promise.resolve('<'), name: 'part' })).toBe('[&lt;]')
  })
})

describe('register', () => {
  test('finds a name with or without its extension, preferring the language of the includer', () => {
    const engine = createEngine()
    engine.register('a.dust', 'dust')
    engine.register('a.ejs', 'ejs')
    engine.register('b', 'b', { dialect: 'ejs' })
    expect(engine.render('{>a/} {>"a.ejs"/}', {}, { dialect: 'dust' })).toBe('dust ejs')
    expect(engine.render("<%- include('a') %> <%- include('b.ejs') %>", {}, { filename: 'page.ejs' })).toBe('ejs b')
  })

  test('resolves relative names between registered templates', () => {
    const engine = createEngine({ dialect: 'dust' })
    engine.register('mail/a', '{>"./b"/}{>"../c"/}')
    engine.register('mail/b', 'b')
    engine.register('c', 'c')
    expect(engine.render('{>"mail/a"/}')).toBe('bc')
  })

  test('replaces a partial in templates that were already compiled', () => {
    const engine = createEngine({ dialect: 'dust' })
    engine.register('a', '1')
    expect(engine.render('{>a/}')).toBe('1')
    engine.register('a', '2')
    engine.clear()
    expect(engine.render('{>a/}')).toBe('2')
    engine.register('a', '3')
    expect(engine.render('{>a/}')).toBe('3')
  })

  test.each([0, 500])('allows recursion and reports an endless one, with a cache of %i', (cacheSize) => {
    const engine = createEngine({ dialect: 'dust', cacheSize })
    engine.register('tree', '{n}{#kids}({>tree/}){/kids}')
    expect(engine.render('{>tree/}', { n: 1, kids: [{ n: 2, kids: [] }] })).toBe('1(2)')
    engine.register('a', '{>b/}')
    engine.register('b', '{>a/}')
    expect(() => engine.render('{>a/}')).toThrow('a -> b -> a')
  })

  test('is not shared between engines, and no name reaches a prototype', () => {
    const [one, other] = [createEngine({ dialect: 'dust' }), createEngine({ dialect: 'dust' })]
    one.register('a', 'A')
    expect(() => other.render('{>a/}')).toThrow('Cannot find the partial "a"')
    for (const name of ['__proto__', 'constructor'])
      expect(() => one.render('{>"{name}"/}', { name })).toThrow(`Unknown partial "${name}"`)
  })
})

describe('options', () => {
  test('takes helpers, chunk helpers and translations as objects', () => {
    const engine = createEngine({
      helpers: { bold: (text) => raw(`<b>${text}</b>`) },
      locales: { en: { hi: 'Hello' }, fr: { hi: 'Salut' } },
      dust: { chunks: { star: (chunk) => chunk.write('*') } },
    })
    expect(engine.render("<%= bold(t('hi')) %>", {}, { dialect: 'ejs', locale: 'fr' })).toBe('<b>Salut</b>')
    expect(engine.render('{@star/}', {}, { dialect: 'dust' })).toBe('*')
  })

  test.each([
    { root: 'views' },
    { partials: 'views/*' },
    { dialects: { '*.html': 'ejs' } },
    { helpers: './helpers.js' },
    { locales: ['locales/*.json'] },
    { escape: '*.dust' },
    { dust: { chunks: './chunks.js' } },
  ])('sends %j to /node', (options) => {
    expect(() => createEngine(options)).toThrow('unplugin-templates/node')
  })

  test('names what is wrong', () => {
    expect(() => createEngine({ stirct: true })).toThrow('Did you mean `strict`?')
    expect(() => createEngine({ cacheSize: -1 })).toThrow('`cacheSize`')
    expect(() => createEngine().render('x')).toThrow('`dialect` is needed')
    expect(() => createEngine().render(new Uint8Array())).toThrow('as a string')
  })
})

test('a template that does not compile throws, rejects or fails its stream', async () => {
  const engine = createEngine({ dialect: 'dust' })
  expect(() => engine.render('\n{#a}', {}, { filename: 'page' })).toThrow('page:2:1')
  await expect(engine.renderAsync('{#a}')).rejects.toBeInstanceOf(TemplateError)
  await expect(engine.renderStream('{#a}').getReader().read()).rejects.toBeInstanceOf(TemplateError)
})

describe('the cache', () => {
  // Each compilation warns once, which makes it countable.
  function counting(cacheSize) {
    const compiled = []
    const onWarning = ({ problem }) => compiled.push(/"(\w+)"/.exec(problem)[1])
    const engine = createEngine({ dialect: 'dust', missing: 'warn', cacheSize, onWarning })
    return { compiled, engine, render: (names) => [...names].forEach((name) => engine.render(`{@${name}/}`)) }
  }

  test('drops what was used longest ago', () => {
    const { compiled, render } = counting(2)
    render('abacab')
    expect(compiled.join('')).toBe('abcb')
  })

  test('is emptied by clear()', () => {
    const { compiled, engine, render } = counting(2)
    render('aa')
    engine.clear()
    render('a')
    expect(compiled.join('')).toBe('aa')
  })

  test('counts one source under many names against its size', () => {
    const { compiled, engine } = counting(2)
    for (const filename of 'xyzx') engine.render('{@a/}', {}, { filename })
    expect(compiled).toHaveLength(4)
  })

  test('lets go of the memory', () => {
    const script = `
      import { createEngine } from 'unplugin-templates/engine'
      const { render } = createEngine({ dialect: 'dust', cacheSize: 5 })
      const used = (from, to) => {
        for (let i = from; i < to; i++) render(i + '{! ' + 'x'.repeat(100_000) + ' !}{a}', { a: 1 })
        gc()
        return process.memoryUsage().heapUsed
      }
      const before = used(0, 20)
      console.log(used(20, 320) - before)`
    const { stdout, stderr } = node(packageRoot, ['--expose-gc', '--input-type=module', '-e', script])
    expect(stderr).toBe('')
    expect(Number(stdout)).toBeLessThan(5_000_000)
  })
})

test('bundles for a browser and runs with nothing of Node', async () => {
  const { outputFiles } = await build({
    entryPoints: [`${packageRoot}/dist/src/entries/engine.js`],
    bundle: true,
    platform: 'browser',
    globalName: 'engine',
    write: false,
  })
  const script = `${outputFiles[0].text}; engine.render('<%= x %>', { x: '<' }, { dialect: 'ejs' })`
  expect(runInNewContext(script)).toBe('&lt;')
})
