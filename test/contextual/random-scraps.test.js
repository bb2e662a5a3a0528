// Templates made of scraps that need not fit together, in branches, loops, blocks and partials. Many are refused. In
// the rest, data must change nothing.
import { parse } from 'acorn'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attributeOf, nodesOf, shapeOf, textIn, urlsOf } from '../support/page-shape.js'
import { awkwardText } from '../support/random-places.js'
import { engineOf } from '../support/render.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) }

const pairs = [
  '<script>|</script>',
  '<script><!--\n|</script>',
  '<script type="text/template">|</script>',
  '<svg>|</svg>',
  '<title>|</title>',
  '<!--|-->',
  '<a |>',
  '<a href="|">',
  '<a href=| id=a>',
  '<a title="|">',
  '<a onclick="|">',
  '<a href="javascript:f(|)">',
  '<iframe srcdoc="|"></iframe>',
  '<foreignObject>|</foreignObject>',
  '<![CDATA[|]]>',
  '"|"',
  "'|'",
  '`|`',
  '`${|}`',
  'f(|)',
  '/*|*/',
  '//|\n',
  '/a|/',
  '&quot;|&quot;',
  'if (a) |;',
].map((pair) => pair.split('|'))

const scraps = [...new Set([...pairs.flat(), ...'a + ; / : ? & \\ $ < - > = , java %'.split(' '), ' '])]

const { parts } = fc.letrec((tie) => ({
  parts: fc.array(tie('part'), { minLength: 1, maxLength: 3 }),
  part: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    { weight: 4, arbitrary: fc.constant({ kind: 'value' }) },
    { weight: 2, arbitrary: fc.constantFrom(...scraps) },
    {
      weight: 6,
      arbitrary: fc.record({ kind: fc.constant('pair'), pair: fc.constantFrom(...pairs), body: tie('parts') }),
    },
    {
      weight: 3,
      arbitrary: fc.record({ kind: fc.constantFrom('if', 'loop', 'partial', 'moved'), body: tie('parts') }),
    },
  ),
}))

const literal = (text) => JSON.stringify(text).replaceAll('%', '\\x25')

/** `moved` is output that is written in one place and printed in another. */
const languages = {
  dust: {
    text: (text) => `{\`${text}\`}`,
    value: '{x}',
    if: (body, id) => `{?c${id % 2}}${body}{/c${id % 2}}`,
    loop: (body) => `{#xs}${body}{/xs}`,
    partial: (name) => `{>${name}/}`,
    moved: (body, id, top) => (top.push(`{<b${id}}${body}{/b${id}}`), `{+b${id}/}`),
  },
  ejs: {
    text: (text) => `<%- ${literal(text)} %>`,
    value: '<%= x %>',
    if: (body, id) => `<% if (c${id % 2}) { %>${body}<% } %>`,
    loop: (body) => `<% for (const item of xs) { %>${body}<% if (c0) break } %>`,
    partial: (name) => `<%- include('${name}') %>`,
    moved: (body, id, top) => (top.push(`<% function f${id}() { %>${body}<% } %>`), `<% f${id}() %>`),
  },
  blue: {
    text: (text) => `${literal(text)} + `,
    value: '`${x}` + ',
    if: (body, id) => `(c${id % 2} ? ${body}'' : '') + `,
    loop: (body) => `xs.map(() => ${body}'').join('') + `,
    moved: (body, id, top) => (
      top.push(`<% const v${id} = ${id % 2 ? `{ a: ${body}'' }.a` : `${body}''`} %>`),
      `v${id} + `
    ),
    whole: (body) => `<%= ${body}'' %>`,
  },
}

function write(language, tree) {
  const partials = {}
  let count = 0
  function file(nodes) {
    const top = []
    const list = (body) => body.map(one).join('')
    function one(node) {
      const id = count++
      if (typeof node === 'string') return language.text(node)
      if (node.kind === 'value') return language.value
      if (node.kind === 'pair') return language.text(node.pair[0]) + list(node.body) + language.text(node.pair[1])
      if (node.kind !== 'partial' || !language.partial)
        return (language[node.kind] ?? language.moved)(list(node.body), id, top)
      partials[`p${id}`] = file(node.body)
      return language.partial(`p${id}`)
    }
    const body = list(nodes)
    return top.join('') + (language.whole?.(body) ?? body)
  }
  return { source: file(tree), partials }
}

/** The kinds of a script's tokens, or `undefined` if it is no JavaScript. */
function tokensOf(code) {
  const onToken = []
  try {
    parse(code, { ecmaVersion: 'latest', onToken })
  } catch {
    return undefined
  }
  return onToken.map(({ type, value }) => (type.label === 'name' ? value : type.label)).join(' ')
}

const scriptsOf = (html) =>
  nodesOf(html).flatMap((node) => [
    ...(node.nodeName === 'script' && !attributeOf(node, 'type') ? [textIn(node)] : []),
    ...(node.attrs ?? []).filter(({ name }) => name.startsWith('on')).map(({ value }) => value),
    ...urlsOf(node)
      .filter((url) => URL.canParse(url) && new URL(url).protocol === 'javascript:')
      .map((url) => unescape(new URL(url).href.slice(11))),
  ])

test.each(Object.keys(languages))('%s: what builds is safe', (dialect) => {
  let [refused, compared] = [0, 0]
  function holds(tree, values, c0, c1, length) {
    const { source, partials } = write(languages[dialect], tree)
    const engine = engineOf(dialect, { contextual: true, partials })
    function render(x) {
      try {
        return engine.render(source, { x, c0, c1, xs: Array.from({ length }, () => ({})) })
      } catch (error) {
        if (error.code === 'cannot-escape') return void refused++
        if (!error.message.includes('cannot be printed in the name')) throw error
      }
    }
    const harmless = render('z')
    // The space makes each value one that no name can hold, since a name may change the page.
    for (const html of harmless === undefined ? [] : values.flatMap((value) => render(`${value} ${value}.`) ?? [])) {
      compared++
      expect(shapeOf(html), source).toEqual(shapeOf(harmless))
      const [tokens, wanted] = [scriptsOf(html).map(tokensOf), scriptsOf(harmless).map(tokensOf)]
      expect(tokens, source).toEqual(wanted)
    }
  }
  const values = fc.array(awkwardText, { minLength: 4, maxLength: 4 })
  fc.assert(fc.property(parts, values, fc.boolean(), fc.boolean(), fc.nat(2), holds), settings)
  expect(refused).toBeGreaterThan(settings.numRuns * 0.03)
  expect(compared).toBeGreaterThan(settings.numRuns * 1.5)
})
