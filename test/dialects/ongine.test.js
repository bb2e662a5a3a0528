import { describe, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { bundle } from '../support/bundlers.js'
import { engineOf, thrown } from '../support/render.js'

const json = (view) => JSON.stringify(view)
const sources = (views) => Object.fromEntries(Object.entries(views).map(([name, view]) => [name, json(view)]))

const engineWith = ({ partials = {}, texts, ongine, ...options } = {}) =>
  engineOf('ongine', {
    ...options,
    ongine: { doctype: false, ...ongine },
    partials: { ...sources(partials), ...texts },
  })
const render = (view, data, options) => engineWith(options).render(json(view), data)
const renderAsync = (view, data, options) => engineWith(options).renderAsync(json(view), data)
const fault = (view, options) => thrown(() => render(view, {}, options))

const tag = (name, children, rest) => ({ tag: name, in: children, ...rest })
const when = (condition, children = 'yes') => ({ api: 'if', in: [{ condition, in: children }] })
const each = (array, children, rest) => ({ api: 'each', array, in: children, ...rest })
const repeat = (number, children, rest) => ({ api: 'repeat', number, in: children, ...rest })
const inlay = (name, rest) => ({ api: 'inlay', name, ...rest })
const slot = { api: 'wrap' }
const pretty = { ongine: { pretty: true } }

describe('what the original shows', () => {
  test('one element with an attribute, and neither wrap nor doctype', () => {
    expect(render(tag('h2', 'Tides', { attributes: { class: 'sea' } }), undefined, { ongine: { wrap: false } })).toBe(
      '<h2 class="sea">Tides</h2>',
    )
  })

  test('a whole pretty document with fillers', () => {
    const view = tag('html', [tag('head', tag('title', '{{port}}')), tag('body', tag('h1', '{{tide}}'))])
    expect(render(view, { port: 'Brest', tide: 'Low' }, { ongine: { doctype: true, pretty: true } })).toBe(
      '<!DOCTYPE HTML>\n<html>\n\t<head>\n\t\t<title>\n\t\t\tBrest\n\t\t</title>\n\t</head>\n' +
        '\t<body>\n\t\t<h1>\n\t\t\tLow\n\t\t</h1>\n\t</body>\n</html>',
    )
  })

  test('an array of conditions, single and with a default', () => {
    const view = [
      { api: 'if', in: { condition: '{{open}}', in: '<b>open</b>' } },
      {
        api: 'if',
        in: [
          { condition: '{{windy}}', in: '<i>windy</i>' },
          { default: true, in: '<i>calm</i>' },
        ],
      },
    ]
    expect(render(view, { open: true, windy: false }, { ongine: { doctype: true, pretty: true } })).toBe(
      '<!DOCTYPE HTML>\n<b>open</b>\n<i>calm</i>',
    )
  })

  test('a file as a string, and as a stream of bytes', async () => {
    const files = sources({ 'p.ongine.json': tag('p', 'é {{n}}') })
    expect((await bundle(files)).page({ n: 1 })).toBe('<!DOCTYPE HTML><p>é 1</p>')
    const { page } = await bundle(files, { query: '?stream' })
    expect(await new Response(page({ n: Promise.resolve(1) })).text()).toBe('<!DOCTYPE HTML><p>é 1</p>')
  })
})

describe('molds', () => {
  test.each([
    ['{{my-key}}', { 'my-key': 1 }, '1'],
    ['{{a.0}}{{a[1].b}}', { a: ['x', { b: 'y' }] }, 'xy'],
    ['{{class}}{{Date}}{{fillers}}{{été}}{{0}}', { class: 1, Date: 2, fillers: 3, été: 4, 0: 5 }, '12345'],
    ['[{{Date}}{{a.b.c}}{{n}}{{n.x}}]', { n: null }, '[]'],
    ['{{zero}} {{no}}', { zero: 0, no: false }, '0 false'],
    ['{{ a }}{{{a}}}', { a: 1 }, '1{1}'],
    ['<b>{{a}}</b>{{b}}', { a: '{{b}}<', b: '$&' }, '<b>{{b}}&lt;</b>$&amp;'],
    ['{{}} {{a b}} `${a}` \\ {{a', { a: 1 }, '{{}} {{a b}} `${a}` \\ {{a'],
  ])('%s', (view, data, expected) => expect(render(view, data)).toBe(expected))

  test.each([
    ['#', '#a. #a-#b #o.x #my-key &#39; {{a}}', '1. 1-2 3 4 &#39; {{a}}'],
    ['$', '$a$b costs $5', '12 costs $5'],
    [['[[', ']]'], '[[a]] [[list[0]]] [[add(list[0], a)]]', '1 5 6'],
    [['--', '--'], '--a----b--', '12'],
    [['^', '\\'], '^a\\', '1'],
  ])('the alias %j', (alias, view, expected) => {
    expect(render(view, { a: 1, b: 2, o: { x: 3 }, 'my-key': 4, list: [5] }, { ongine: { alias } })).toBe(expected)
  })

  test('options hold for a node and its children, and no further', () => {
    expect(render([{ options: { alias: '#' }, in: tag('b', '#a{{a}}') }, '#a{{a}}'], { a: 1 })).toBe('<b>1{{a}}</b>#a1')
  })

  test('a call reaches helpers, the kit, translations and the fillers of loops', () => {
    const options = { helpers: { price: (cents) => `<${cents / 100}>` }, locales: { en: { hi: 'Hi {name}' } } }
    const view = [each('xs', '{{price(item.cents)}}'), '{{t("hi", {name})}}{{uppercase("}}a")}}{{raw(html)}}']
    expect(render(view, { xs: [{ cents: 250 }], name: 'Al', html: '<br>' }, options)).toBe('&lt;2.5&gt;Hi Al}}A<br>')
    const link = tag('a', '', { attributes: { href: '{{safeUrl(link)}}' } })
    expect(render(link, { link: 'javascript:go()' })).not.toContain('javascript:')
    expect(render(link, { link: '/a' })).toBe('<a href="/a"></a>')
  })

  test('strict names a printed mold, and lets a condition or a loop miss', () => {
    expect(() => render('x {{a.my-key}}', {}, { strict: true })).toThrow('template:1:4: "a.my-key" is missing')
    expect(render([when('{{a.b}}'), each('xs', 'x')], {}, { strict: true })).toBe('')
  })

  test('escape: false leaves fillers as they are', () => {
    expect(render('{{a}}{{b}}', { a: '<' }, { escape: false })).toBe('<')
  })
})

describe('elements', () => {
  test('attributes of every kind', () => {
    const attributes = { title: `"{{a}}" &amp; 'b'`, size: 0, checked: true, disabled: false, id: null, alt: '' }
    expect(render({ tag: 'input', attributes }, { a: '"' })).toBe(
      `<input title="&quot;&quot;&quot; &amp; 'b'" size="0" checked alt="">`,
    )
    expect(render({ tag: 'p', attributes: { draggable: true, 'aria-hidden': false } })).toBe(
      '<p draggable="true" aria-hidden="false"></p>',
    )
  })

  test('numbers, nested arrays, groups and empty elements', () => {
    expect(render([tag('b', 0), [1.5, [{ in: 'x' }]], tag('i', null), { tag: 'BR' }])).toBe('<b>0</b>1.5x<i></i><BR>')
  })

  test('the doctype', () => {
    expect(engineOf('ongine').render(' \n')).toBe('<!DOCTYPE HTML>')
    expect(render('x', {}, { ongine: { doctype: '<?xml {{a}}?>' } })).toBe('<?xml {{a}}?>x')
    expect(render({ options: { doctype: false }, in: 'x' }, {}, { ongine: { doctype: true } })).toBe('x')
  })

  test('pretty takes its indentation from the options, and a node can turn it off', () => {
    const view = tag('div', [{ tag: 'hr' }, tag('p', ''), tag('pre', 'a', { options: { pretty: false } })])
    expect(render(view, {}, { ongine: { pretty: true, indentation: '  ' } })).toBe(
      '<div>\n  <hr>\n  <p>\n  </p><pre>a</pre>\n</div>',
    )
  })

  test.each([
    [{}, 'end'],
    [{ a: true }, 'yes\nend'],
    [{ xs: [1, 2] }, '1\n2\nend'],
    [{ a: true, xs: [1] }, 'yes\n1\nend'],
  ])('pretty never starts with a line break: %j', async (data, expected) => {
    const view = [when('{{a}}'), each('xs', '{{item}}'), 'end']
    expect(render(view, data, pretty)).toBe(expected)
    expect(await renderAsync(view, data, pretty)).toBe(expected)
  })
})

describe('conditions', () => {
  const data = { a: 'x', n: 2, 'my-key': 3, xs: [1, 2], code: "') || ('" }

  test.each([
    ['{{n}} > 1 && {{my-key}} === 3', true],
    [`'{{a}}' == 'x'`, true],
    [`"<{{a}}{{none}}{{n}}>".length === 4`, true],
    ['`{{a}}${ {{n}} }` === "x2"', true],
    [`'{{code}}' === 'x'`, false],
    ['{{none.deep}}', false],
    ['{{none}}.length > 0', false],
    ['{{xs}}.some((x) => x === {{n}})', true],
    ['{{length(xs)}} === 2', true],
    ['fillers.n === n // {{a}}', true],
    ['!{{Date}};', true],
    [false, false],
  ])('%s', async (condition, holds) => {
    expect(render(when(condition), data)).toBe(holds ? 'yes' : '')
    expect(await renderAsync(when(condition), data)).toBe(holds ? 'yes' : '')
  })

  test('the first branch that holds is the only one', () => {
    const view = { api: 'if', in: [1, 2].map((n) => ({ condition: `{{n}} <= ${n}`, in: n })) }
    expect([0, 2, 3].map((n) => render(view, { n }))).toEqual(['1', '2', ''])
  })

  test('a list of branches may be long', () => {
    const branches = Array.from({ length: 1200 }, (_, n) => ({ condition: `{{n}} <= ${n} && 'x'`, in: n }))
    const engine = engineWith()
    const source = json({ api: 'if', in: [...branches, { default: true, in: '-' }] })
    expect([0, 1199, 1200].map((n) => engine.render(source, { n }))).toEqual(['0', '1199', '-'])
  })

  test('a case is compared strictly, and may be a mold', () => {
    const cases = [1, '1', true, null, '{{other}}', 'n{{other}}'].map((value, index) => ({ case: value, in: index }))
    const view = { api: 'switch', expression: '{{v}}', in: [...cases, { default: true, in: '-' }] }
    expect([1, '1', true, null, 7, 'n7', '7', undefined].map((v) => render(view, { v, other: 7 })).join('')).toBe(
      '012345--',
    )
  })
})

describe('loops', () => {
  test('each takes a path or a mold, and nothing for a missing array', () => {
    const view = [each('a.xs', '{{item}}'), each('{{a.xs}}', '{{item}}'), each('no.xs', 'x'), '{{item}}']
    expect(render(view, Object.freeze({ a: { xs: [1, 2] }, item: '!' }))).toBe('1212!')
  })

  test.each([
    'class',
    'my-item',
    'Date',
    'data',
    'out',
    'fillers',
    '$subject',
    'package',
    'async',
    'await',
    'eval',
    '__proto__',
    '1',
  ])('a filler may be named %s', async (name) => {
    const body = [`{{${name}}}`, when(`{{${name}}} > 1`, '+'), inlay('v')]
    const view = [each('xs', body, { item: name }), repeat(2, body, { current: name })]
    const options = { partials: { 'inlays/v': `({{${name}}})` } }
    expect(render(view, { xs: [5] }, options)).toBe('5+(5)1(1)2+(2)')
    expect(await renderAsync(view, { xs: [5] }, options)).toBe('5+(5)1(1)2+(2)')
  })

  test('an inner loop may start from the filler that it hides', () => {
    expect(render(each('rows', [each('item', '{{item}}'), ';']), { rows: [[1, 2], [3]] })).toBe('12;3;')
    expect(render(repeat(3, repeat('{{current}}', '{{current}}')))).toBe('112123')
  })

  test('repeat counts from one', () => {
    expect([2, '2', 0, -1, undefined, 'x'].map((n) => render(repeat('{{n}}', '{{current}}'), { n })).join()).toBe(
      '12,12,,,,',
    )
    expect(render(repeat('3', '*'))).toBe('***')
  })
})

test('promises and async iterables stand wherever a value does', async () => {
  const later = (value) => Promise.resolve(value)
  async function* rows() {
    yield 'r'
    yield 's'
  }
  const view = [
    '{{user.name}}',
    when(`{{user.age}} > 1 && '{{user.name}}' === 'Al' && ![1].some((n) => n > {{user.age}})`),
    when('{{no}}'),
    { api: 'switch', expression: '{{user.age}}', in: { case: 2, in: 'two' } },
    each('user.pets', inlay('pet')),
    each('rows', '{{item}}'),
    repeat('{{user.age}}', '*'),
  ]
  const user = later({ name: later('Al'), age: later(2), pets: later([later({ name: later('<') })]) })
  const partials = { 'inlays/pet': when('{{item.name}}', '{{item.name}}'), 'wraps/default': tag('p', slot) }
  expect(await renderAsync(view, { user, no: later(false), rows: rows() }, { partials })).toBe(
    '<p>Alyestwo&lt;rs**</p>',
  )
  await expect(renderAsync(when('{{a}}'), { a: Promise.reject(new Error('down')) })).rejects.toThrow('down')
})

describe('inlays and wraps', () => {
  const site = sources({
    'pages/p.ongine': each('xs', inlay('row')),
    'inlays/row.ongine': tag('li', ['{{item}}', inlay('marks/dot')]),
    'inlays/marks/dot.ongine.json': ['•'],
    'wraps/default.ongine': tag('ul', slot),
  })

  test.each(['esbuild', 'rollup', 'vite'])(
    '%s finds them above the page, which alone has a doctype',
    async (bundler) => {
      const { page, warnings } = await bundle(site, { bundler })
      expect(page({ xs: [1, 2] })).toBe('<!DOCTYPE HTML><ul><li>1•</li><li>2•</li></ul>')
      expect(warnings).toEqual([])
    },
  )

  test('pages share one copy of an inlay and of a wrap', async () => {
    const { code } = await bundle({
      'both.js': `import a from './a.ongine'; import b from './b.ongine'; export default [a, b]`,
      ...sources({ 'a.ongine': inlay('x'), 'b.ongine': [inlay('x'), inlay('x')] }),
      ...sources({ 'inlays/x.ongine': 'INLAY', 'wraps/default.ongine': ['WRAP', slot] }),
    })
    expect(code.match(/INLAY|WRAP/g).sort()).toEqual(['INLAY', 'WRAP'])
  })

  test('indentation carries into them', async () => {
    expect((await bundle(site, { options: pretty })).page({ xs: [1] })).toBe(
      '<!DOCTYPE HTML>\n<ul>\n\t<li>\n\t\t1\n\t\t•\n\t</li>\n</ul>',
    )
  })

  test.each([false, true])('a wrap finds the inlays near itself (pretty: %s)', async (isPretty) => {
    const files = sources({
      'admin/p.ongine': inlay('nav'),
      'admin/inlays/nav.ongine': 'near',
      'inlays/nav.ongine': 'far',
      'wraps/default.ongine': [inlay('nav'), slot],
    })
    const { page } = await bundle(files, { options: { ongine: { pretty: isPretty, doctype: false } } })
    expect(page().replace('\n', '')).toBe('farnear')
  })

  test('options and the fillers of loops carry into an inlay and into the wrapped page', () => {
    const partials = { 'inlays/a': '#n', 'wraps/default': ['#n', repeat(2, slot, { options: { alias: '#' } })] }
    expect(render(['#current', inlay('a')], { n: 'N' }, { partials })).toBe('#n1N2N')
  })

  test.each([{}, pretty])('the wrap node may be in an inlay of the wrap: %j', (options) => {
    const partials = { 'wraps/default': ['a', inlay('body')], 'inlays/body': [slot, 'c'] }
    expect(render('b', {}, { partials, ...options }).replaceAll('\n', '')).toBe('abc')
  })

  test('the settings and the outermost node choose the wrap', () => {
    const partials = { 'wraps/default': ['D', slot], 'wraps/other': ['O', slot], 'frames/default': ['F', slot] }
    const settings = [
      {},
      { wrap: false },
      { wrap: 'other' },
      { defaultWrap: 'other' },
      { defaultWrap: 'none' },
      { wraps: 'frames' },
    ]
    const expected = ['Dx', 'x', 'Ox', 'Ox', 'x', 'Fx']
    expect(settings.map((ongine) => render('x', {}, { partials, ongine }))).toEqual(expected)
    expect(settings.map((options) => render({ options, in: 'x' }, {}, { partials }))).toEqual(expected)
    expect(fault('x', { partials, ongine: { wrap: 'othre' } }).message).toContain('Did you mean "wraps/other"?')
  })

  test('files with the extension and folders of an existing project', async () => {
    const files = sources({
      'views/p.json': inlay('a'),
      'views/parts/a.json': tag('b', '{{n}}'),
      'views/wraps/default.json': tag('p', slot),
    })
    const ongine = { extension: 'json', inlays: './views/parts/' }
    for (const glob of ['views/**/*.json', 'views/p.json']) {
      const { page } = await bundle(files, { options: { dialects: { [glob]: 'ongine' }, ongine } })
      expect(page({ n: 1 })).toBe('<!DOCTYPE HTML><p><b>1</b></p>')
    }
  })

  test('a raw inlay is text less its last line break, with molds filled', async () => {
    const { page } = await bundle({
      'p.ongine': json([inlay('a.svg', { raw: true }), inlay('b', { raw: true, options: { extension: '.txt' } })]),
      'inlays/a.svg': '\ufeff<svg a="{{n}}"/>\r\n',
      'inlays/b.txt': '["b"]\n\n',
    })
    expect(page({ n: '"' })).toBe('<!DOCTYPE HTML><svg a="&quot;"/>["b"]\n')
  })

  test('an inlay may hold itself under a condition', () => {
    const partials = { 'inlays/tree': ['{{item.n}}', each('item.kids', ['(', inlay('tree'), ')'])] }
    const data = { item: { n: 1, kids: [{ n: 2, kids: [{ n: 3 }] }] } }
    expect(render(inlay('tree'), data, { partials })).toBe('1(2(3))')
    expect(fault(inlay('tree'), { partials, ...pretty }).message).toMatch(
      /^inlays\/tree:1:.*inlays\/tree -> inlays\/tree/,
    )
    expect(fault(inlay('a'), { partials: { 'inlays/a': inlay('b'), 'inlays/b': inlay('a') } }).code).toBe(
      'endless-include',
    )
  })

  test('data may choose an inlay', async () => {
    const { page } = await bundle(sources({ 'p.ongine': inlay('row-{{kind}}'), 'inlays/row-a.ongine': 'A' }))
    expect(page({ kind: 'a' })).toBe('<!DOCTYPE HTML>A')
    expect(() => page({ kind: 'b' })).toThrow('inlays/row-b')
    expect(fault(inlay('{{kind}}'), pretty).fix).toContain('switch')
  })

  test('other dialects include an inlay, and serve as one', async () => {
    const { page } = await bundle({
      'p.ejs': `<% for (const n of [1]) { %><%- include('inlays/a.ongine') %><% } %>`,
      'inlays/a.ongine': json(['{{n}}', repeat(1, inlay('b.dust'))]),
      'inlays/b.dust': '[{n}{current}]',
      'wraps/default.ongine': json(['WRAP', slot]),
    })
    expect(page()).toBe('1[11]')
  })

  test('compile() imports what is named, and assumes no default wrap', () => {
    const importsOf = (view, options) =>
      compile(json(view), { filename: 'p.ongine', ...options }).code.match(/"\.\/.*"/g)
    expect(importsOf(inlay('a'))).toEqual(['"./inlays/a.ongine"'])
    expect(importsOf('x', { ongine: { wrap: 'main' } })).toEqual(['"./wraps/main.ongine"'])
    expect(importsOf('x', { partials: { 'wraps/default': './frame.ongine' } })).toEqual(['"./frame.ongine"'])
  })

  test.each([{}, pretty])('a fault in an inlay names that file: %j', async (options) => {
    const build = (source) =>
      bundle({ 'p.ongine': json(inlay('a')), 'inlays/a.ongine': source }, { options: { ...options, strict: true } })
    await expect(build('[\n{"api":"fi"}]')).rejects.toThrow('inlays/a.ongine:2:8')
    await expect(build(`[\n${json(when('1 +* 2'))}]`)).rejects.toThrow('inlays/a.ongine:2:36')
    await expect(build(`[\n${json(inlay('b'))}]`)).rejects.toThrow('inlays/a.ongine:2:23')
    const { page } = await build('[\n"{{a.b}}"]')
    expect(() => page({})).toThrow(/^inlays\/a\.ongine:2:2: "a\.b" is missing/)
    expect(page({ a: { b: '<' } })).toContain('&lt;')
  })

  test("missing: 'warn' puts the fault of an unknown inlay off until it is reached", () => {
    const engine = engineWith({ missing: 'warn' })
    const view = json(when('{{a}}', inlay('none')))
    expect(engine.render(view, {})).toBe('')
    expect(engine.warnings.map(({ code }) => code)).toEqual(['missing-partial'])
    expect(() => engine.render(view, { a: 1 })).toThrow('inlays/none')
  })
})

describe('faults', () => {
  // The ^ marks the place that the error must name.
  test.each([
    ['{"api":^"eech"}', 'Did you mean "each"?'],
    ['{"tag":"p",^"atributes":{}}', 'Did you mean "attributes"?'],
    ['{^"tga":"p"}', 'Did you mean "tag"?'],
    ['{"in":"x","options":{^"prety":true}}', 'Did you mean "pretty"?'],
    ['{"in":"x","options":{"alias":^["a"]}}', 'pair of marks'],
    ['{"in":"x","options":^[]}', 'must be an object'],
    ['[^{}]', 'no "tag", "api" or "in"'],
    ['[^null]', 'null is not a node'],
    ['{"tag":^"{{a}}"}', 'not the name of an element'],
    ['{"tag":^1}', 'must be a string'],
    ['{"tag":"p","attributes":^"a"}', 'must be an object'],
    ['{"tag":"p","attributes":{^"a b":1}}', 'not the name of an attribute'],
    ['{"tag":"p","attributes":{"a":^[]}}', 'cannot be an array'],
    ['^{"api":"if"}', 'no "in"'],
    ['{"api":"if","in":^"x"}', 'must be an object'],
    ['{"api":"if","in":^{"in":"x"}}', 'no "condition"'],
    ['^{"api":"switch","in":[]}', 'no "expression"'],
    ['{"api":"switch","expression":"1","in":{"case":^{}}}', 'cannot be an object'],
    ['^{"api":"each","in":"x"}', 'no "array"'],
    ['{"api":"each","array":^"a{{b}}"}', 'one name or one mold'],
    ['{"api":"each","array":"a","item":^"a.b"}', 'Leave the dot out'],
    ['{"api":"repeat","number":^"many"}', 'a count or one mold'],
    ['{"api":"repeat","number":^1e999}', 'a count or one mold'],
    ['{"api":"inlay","name":"a","raw":^1}', 'must be a boolean'],
    ['{"api":"inlay","name":^"a"}', 'Cannot find the partial "inlays/a"'],
    [String.raw`{"api":"if","in":{"condition":"\"\u00e9{{a}}\" == {{b}} ^{{c}}"}}`, 'Unexpected token'],
    ['{"api":"if","in":{"condition":"^1) || (2"}}', 'do not balance'],
    ['{"api":"if","in":{"condition":"^"}}', 'Unexpected token'],
    ['{"api":"if","in":{"condition":"^{{b}} = 1"}}', 'To compare it, write ==='],
    ['{"api":"if","in":{"condition":"a.^{{b}}"}}', 'A mold cannot stand here'],
    ['{"api":"if","in":{"condition":"/^{{b}}/.test(a)"}}', 'A mold cannot stand here'],
    [String.raw`"\n{{f(a ^b)}}"`, 'Unexpected token'],
    [String.raw`"\n^{{f(a)"`, 'never closed'],
    ['{"tag":"p",^}', 'not valid JSON'],
  ])('%s', (marked, words) => {
    const error = thrown(() => engineWith().render(marked.replace('^', '')))
    expect(error.message).toContain(words)
    expect([error.line, error.column]).toEqual([1, marked.indexOf('^') + 1])
  })

  test.each([
    [tag('br', 'x'), {}, '<br>', 'void element'],
    [{ api: 'if', in: [{ default: true, in: 'a' }, { condition: '1' }] }, {}, 'a', 'follows the default'],
    [[{ options: { wrap: false }, in: 'a' }], {}, 'a', 'does nothing here'],
    ['a', { 'wraps/default': 'w' }, 'w', 'has no wrap node'],
    [inlay('a', { options: { alias: '#' } }), { 'inlays/a': tag('br', 'x') }, '<br>', 'inlays/a:1:18'],
  ])('%j is a warning', (view, partials, html, words) => {
    const engine = engineWith({ partials })
    expect(engine.render(json(view))).toBe(html)
    expect(engine.warnings.map(({ message }) => message)).toEqual([expect.stringContaining(words)])
  })

  test.each([
    ['tags', (inner) => tag('b', [inner])],
    ['conditions', (inner) => when('{{xs}}', [inner])],
    ['switches', (inner) => ({ api: 'switch', expression: '1', in: [{ case: 1, in: [inner] }] })],
    ['loops', (inner) => each('item', [inner])],
  ])('200 levels of %s work, and more are refused', async (_, around) => {
    const nest = (levels) => Array.from({ length: levels }).reduce(around, 'core')
    const item = []
    item.push(item)
    expect(render(nest(200), { xs: 1, item })).toContain('core')
    expect(await renderAsync(nest(200), { xs: 1, item })).toContain('core')
    expect(fault(nest(201))).toMatchObject({ code: 'too-large', line: 1 })
  })

  test('inlays that double at every step are refused', () => {
    const step = (index) => [`inlays/${index}`, ['x'.repeat(5000), inlay(`${index + 1}`), inlay(`${index + 1}`)]]
    const partials = { ...Object.fromEntries(Array.from({ length: 40 }, (_, index) => step(index))), 'inlays/40': 'x' }
    expect(fault(inlay('0'), { partials, ...pretty }).code).toBe('too-large')
  })
})

test('a prefix leaves the values of attributes alone', () => {
  const view = tag('a', '#main', { attributes: { href: '#main' } })
  expect(render(view, { main: 1 }, { ongine: { alias: '#' } })).toBe('<a href="#main">1</a>')
})

test('a filler whose key holds a dot comes before the path', async () => {
  const view = ['{{a.b}}{{a.c}}', each('a.list', '{{item}}'), when('{{a.b}} === 1')]
  const data = { 'a.b': 1, 'a.list': [2], a: { b: 0, c: '<' } }
  expect([render(view, data), await renderAsync(view, data)]).toEqual(['1&lt;2yes', '1&lt;2yes'])
})
