import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { dialects, languages } from '../support/languages.js'
import { textOf } from '../support/pending.js'
import { engineOf } from '../support/render.js'

const scraps = [
  '<',
  '>',
  '"',
  "'",
  '&',
  '&amp;',
  '</p>',
  '<script>',
  '<!--',
  '-->',
  ' onx=',
  '`',
  '\\',
  '$&',
  '$1',
  '%3Cb%3E',
  '\n',
]
const tags = ['{v}', '{{v}}', '${v}', '<%= v %>', '[[= v ]]', '{name}', '#v']
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...scraps, ...tags), fc.string({ maxLength: 3 })), { minLength: 1, maxLength: 6 })
  .map((parts) => `x${parts.join('')}`)

const scripted = (root) =>
  [
    'v',
    'xs',
    'o.v',
    'o[key]',
    'xs.join(", ")',
    'echo(v)',
    'uppercase(v)',
    't("hi", { name: v })',
    't(v)',
    'safeUrl(v)',
    'v ? v : "no"',
    'none || v',
    'none ?? v',
    '`${v}!`',
    'v + v',
    'xs.map((x) => x)',
    'v.trim()',
    'urldecode(urlencode(v))',
  ].map((code) => code.replace(/(?<![."\w])(v|xs|o|key|none)\b(?!:)/g, `${root}$1`))

const markup = [
  'xs.map((x) => `<b title="${x}">${x}</b>`).join("<br>")',
  'xs.reduce((all, x) => all + "<b>" + x + "</b>", v)',
  'xs.join("<br>")',
  '(() => { let s = v; for (const x of xs) s += `<b>${x}</b>`; return s })()',
  '(() => { const rows = [v]; xs.forEach((x) => rows.push(`<b>${x}</b>`)); return rows.join(v) })()',
  '(() => { const box = (inner) => `<b>${inner}</b>`; return box(box(v)) })()',
  'v && `<b>${echo(v)}</b>`',
  '`<b>${v}</b>`.trim()',
]

const dust = [
  '{v}',
  '{xs}',
  '{o.v}',
  '{o[key]}',
  '{#xs}{.}{/xs}',
  '{#o}{v}{/o}',
  '{#o p=v}{p}{/o}',
  '{#o p="{v}"}{p}{#p}{.}{/p}{/o}',
  '{f}',
  '{v|j}',
  '{v|js}',
  '{v|u}',
  '{v|uc}',
  '{v|h}',
  '{v|echo}',
  '{v|uppercase}',
  '{>part/}',
  '{>part v="{o.v}"/}',
  '{+slot}{v}{/slot}',
  '{@param of=v/}',
  '{@param of="{v}"/}',
  '{@t key="hi" name=v/}',
  '{@t key=v/}',
  '{@size key=v/}',
  '{@join xs=xs by=v/}',
  '{@select key=1}{@none}{v}{/none}{/select}',
  '{@eq key=1 value=1}{v}{/eq}',
]

const inTag = (open, close, codes) => codes.map((code) => open + code + close)

/** The ways to print text; `built` are those that also make elements, and so cannot stand in an attribute. */
const ways = {
  dust: { printed: dust },
  jet: { printed: dust },
  blue: {
    printed: [
      ...inTag('<%= ', ' %>', scripted('data.')),
      '<% print(v) %>',
      '<% xs.forEach(print) %>',
      '<%= v | echo %>',
      `<%@ 'part' %>`,
    ],
    built: inTag('<%= ', ' %>', markup),
  },
  brackets: {
    printed: [...inTag('[[= ', ' ]]', [...scripted(''), 'helpers(v).echo().uppercase()']), '[[> part ]]'],
    built: inTag('[[= ', ' ]]', markup),
  },
  ode: { printed: inTag('${', '}', scripted('')), built: inTag('${', '}', markup) },
  fuchsia: { printed: inTag('{{ () => ', ' }}', scripted('this.')), built: inTag('{{ () => ', ' }}', markup) },
  ejs: { printed: [...inTag('<%= ', ' %>', [...scripted(''), ...markup]), `<%- include('part') %>`] },
  lodash: { printed: inTag('<%- ', ' %>', [...scripted(''), ...markup]) },
  handlebars: {
    printed: [
      ...inTag('{{', '}}', [
        'v',
        'xs',
        'o.v',
        '@root.v',
        'f',
        'echo v',
        'echo (echo v)',
        'lookup o key',
        'join xs v',
        't "hi" name=v',
        '> part',
        '> part o v=v',
      ]),
      '{{#each xs as |x|}}{{this}}{{x}}{{../v}}{{/each}}',
      '{{#each keyed}}{{@key}}{{/each}}',
      '{{#with o}}{{v}}{{/with}}',
      '{{#f}}{{.}}{{/f}}',
      '{{#join xs v}}{{this}}{{/join}}',
      '{{#replace "x" v}}{{v}}{{/replace}}',
      '{{#add v}}{{/add}}',
      '{{#> absent}}{{v}}{{/absent}}',
    ],
  },
  mustache: {
    printed: [
      ...inTag('{{', '}}', [
        'v',
        'xs',
        'o.v',
        'f',
        'v | echo',
        'xs | join v',
        'v | stringify',
        '"hi" | t name=v',
        '>part',
      ]),
      '{{#xs}}{{.}}{{/xs}}',
      '{{#o}}{{v}}{{/o}}',
      '{{#f}}{{.}}{{/f}}',
      '{{^absent}}{{v}}{{/absent}}',
      '{{#keyed | keys}}{{.}}{{/keyed}}',
      '{{$slot}}{{v}}{{/slot}}',
      '{{<part}}{{/part}}',
    ],
  },
  handybars: {
    printed: [
      ...inTag('{{', '}}', [
        'v',
        'xs',
        'o.v',
        'o[key]',
        'f',
        'echo v',
        'echo (echo v)',
        'join xs v',
        'stringify v',
        'part',
        't "hi" name=v',
        'get o key',
        'any v',
      ]),
      '{{#each xs}}{{this}}{{/each}}',
      '{{#each keyed}}{{@key}}{{/each}}',
      '{{#with o}}{{v}}{{@parent.v}}{{/with}}',
      '{{#v}}{{v}}{{/v}}',
      '{{#join xs v}}{{this}}{{/join}}',
      '{{#uppercase}}{{v}}{{/uppercase}}',
      '{{#lowercase}}{{v}}{{/lowercase}}',
      '{{#replace "x" v}}{{v}}{{/replace}}',
      '{{#reverse}}{{v}}{{/reverse}}',
    ],
  },
}

const inPlaces = (way) => `<p title="${way}" lang='${way}'>${way}</p><textarea>${way}</textarea>`

function sourceOf(dialect) {
  if (dialect !== 'ongine') return ways[dialect].printed.map(inPlaces).join('') + (ways[dialect].built ?? []).join('')
  const nodes = ['{{v}}', '{{xs}}', '{{o.v}}'].map((mold) => ({
    tag: 'p',
    attributes: { title: mold },
    in: inPlaces(mold),
  }))
  return JSON.stringify([...nodes, { api: 'each', array: 'xs', in: inPlaces('{{item}}') }])
}

/** Elements, the names of their attributes, and comments: all of a page but its text. */
const skeleton = ({ childNodes = [] }) =>
  childNodes
    .filter(({ nodeName }) => nodeName !== '#text')
    .map((node) => [node.nodeName, node.attrs?.map(({ name }) => name), skeleton(node)])

const dataOf = (v) => ({ v, xs: [v, v], o: { v }, key: 'v', keyed: { [v]: 1 }, f: () => v })

describe.each(dialects)('%s', (dialect) => {
  const { print, options } = languages[dialect]
  const engine = engineOf(dialect, {
    ...options,
    partials: { part: print('v') },
    helpers: { echo: (value) => value, param: ({ of }) => of },
    locales: { en: { hi: 'Hi {name} {name}' } },
  })
  const emitters = {
    string: (source, data) => engine.render(source, data),
    stream: (source, data) => textOf(engine.renderStream(source, data)),
  }

  describe.each(Object.entries(emitters))('as a %s', (_, render) => {
    test('no string changes the elements or attributes of a page', async () => {
      const source = sourceOf(dialect)
      const expected = skeleton(parseFragment(await render(source, dataOf('harmless'))))
      expect(expected.length).toBeGreaterThan(3)
      const keepsShape = async (v) =>
        void expect(skeleton(parseFragment(await render(source, dataOf(v))))).toEqual(expected)
      await fc.assert(fc.asyncProperty(hostile, keepsShape), { seed: 11, numRuns: 60 })
    })

    test('a string is escaped once, and never evaluated or filled', async () => {
      const readsBack = async (v) =>
        void expect(parseFragment(await render(print('v'), { v, name: 1 })).childNodes).toMatchObject([{ value: v }])
      await fc.assert(fc.asyncProperty(hostile, readsBack), { seed: 12, numRuns: 100 })
    })

    test('nothing parsed from JSON poses as markup', async () => {
      const html = '<b>'
      const copies = [
        raw(html),
        { ...raw(html) },
        { $raw: html },
        { $raw: true, value: html },
        { value: html },
        { toHTML: html, string: html },
        [{ $raw: html }, html],
        { html },
      ]
      for (const v of JSON.parse(JSON.stringify(copies))) expect(await render(print('v'), { v })).not.toContain('<')
    })
  })
})

describe.each(['string', 'async'])('keys from data, in %s mode', (mode) => {
  const render = (dialect, ...args) => engineOf(dialect)[mode === 'async' ? 'renderAsync' : 'render'](...args)

  test.each(['constructor', '__proto__', 'toString', 'pop', 'hasOwnProperty'])(
    '%s reaches no prototype',
    async (key) => {
      const data = { key, o: {}, xs: [1] }
      expect(await render('dust', '{o[key]}{xs[key]}{.[key]}{o[key].name}{+"{key}"/}', data)).toBe('')
      expect(await render('handybars', '{{o[key]}}{{xs[key]}}{{get o key}}{{lookup xs key}}', data)).toBe('')
      expect(await render('handlebars', `{{lookup o key}}{{lookup xs key}}{{${key}}}{{xs.${key}}}`, data)).toBe('')
      expect(data.xs).toEqual([1])
    },
  )

  test.each(['constructor', '__proto__', 'toString'])('%s names no partial and no message', async (key) => {
    await expect(async () => render('dust', '{>"{key}"/}', { key })).rejects.toThrow(`Unknown partial "${key}"`)
    await expect(async () => render('brackets', '[[> (key) ]]', { key })).rejects.toThrow(`Unknown partial "${key}"`)
    expect(
      engineOf('ode', { locales: { en: { a: 'A' } } }).render('${t(key)}${t("a")}', { key }, { locale: key }),
    ).toBe(`${key}A`)
  })
})

test('a function in the data that is no template is never run as a partial', () => {
  expect(() => engineOf('dust').render('{>"{kind}"/}', { kind: () => '<b>' })).toThrow('Unknown partial "<b>"')
})
