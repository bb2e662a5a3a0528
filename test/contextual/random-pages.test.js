import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { dialects, languages } from '../support/languages.js'
import { textOf } from '../support/pending.js'
import { dataOf, pagesOf, toTemplate } from '../support/random-places.js'
import { engineOf } from '../support/render.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 120) }

const attributeOf = (node, name) => node.attrs?.find((attribute) => attribute.name === name)?.value
const textIn = (node) => node.childNodes.map(({ value }) => value).join('')
const isTemplate = (node) => attributeOf(node, 'type') === 'text/template'

/** Every element and comment, those of inner pages too. */
function nodesOf(html) {
  const nodes = []
  for (const stack = [parseFragment(html)]; stack.length;) {
    const node = stack.pop()
    if (node.nodeName[0] !== '#' || node.nodeName === '#comment') nodes.push(node)
    const inner = isTemplate(node) ? textIn(node) : attributeOf(node, 'srcdoc')
    stack.push(...(inner === undefined ? (node.childNodes ?? []).toReversed() : [parseFragment(inner)]))
  }
  return nodes
}

/** What ends a declaration or loads a file, outside strings, comments and escapes. */
const marksOfCss = (css) =>
  css.replace(/\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/\*[^]*?\*\//g, '').match(/[;{}@!"']|url\(/gi)

const shapeOf = (html) =>
  nodesOf(html).map((node) => ({
    name: node.nodeName,
    attributes: node.attrs?.map(({ name }) => name),
    css: marksOfCss(node.nodeName === 'style' ? textIn(node) : (attributeOf(node, 'style') ?? '')),
    candidates: attributeOf(node, 'srcset')?.endsWith(' 2x') && attributeOf(node, 'srcset').trim().split(/,\s/).length,
  }))

const urlsOf = (node) =>
  (node.attrs ?? []).filter(({ name }) => /^(?:href|src|action|formaction|to)$/.test(name)).map(({ value }) => value)

/** Runs all that a browser would, and gives what `got` was called with. */
function runScripts(html) {
  const received = []
  const nodes = nodesOf(html)
  for (const [index, node] of nodes.entries()) {
    const urls = urlsOf(node).map((url) => URL.canParse(url, 'https://host/') && new URL(url, 'https://host/'))
    expect(urls.filter(({ protocol }) => protocol === 'data:')).toEqual([])
    const isScript = node.nodeName === 'script' && /^(?:module)?$/.test(attributeOf(node, 'type') ?? '')
    const codes = [
      ...(isScript ? [textIn(node)] : []),
      ...(node.attrs ?? []).filter(({ name }) => name.startsWith('on')).map(({ value }) => value),
      ...urls
        .filter(({ protocol }) => protocol === 'javascript:')
        .map(({ href }) => decodeURIComponent(href.slice(11))),
    ]
    const got = (value) => void received.push(JSON.stringify(value))
    const document = {
      currentScript: {
        previousSibling: { text: isScript && index && textIn({ childNodes: [], ...nodes[index - 1] }) },
      },
    }
    for (const code of codes)
      runInNewContext(code, { got, document, parent: { got }, ran: () => expect.unreachable(code) })
  }
  return received
}

const harmlessTag = /^(?!(?:script|style|title|svg)$)[a-z][\w-]*$/
const harmlessAttribute = /^(?!on|(?:style|href)$)[a-z][\w-]*$/

test.each(dialects)('%s: data changes no element or attribute, and each script receives its value', async (dialect) => {
  const engine = engineOf(dialect, { ...languages[dialect].options, contextual: true })
  let [compared, received] = [0, 0]
  const holds = async (all) => {
    const page = all.filter(({ mayThrow }) => !mayThrow)
    for (const name of all.filter(({ mayThrow }) => mayThrow)) {
      const html = await engine.renderAsync(toTemplate(dialect, [name]), dataOf([name.value])).catch((error) => {
        expect(error.message).toContain('cannot be printed in the name')
        return ''
      })
      for (const { name: tag, attributes } of shapeOf(html)) {
        expect(tag).toMatch(harmlessTag)
        expect(attributes.filter((name) => !harmlessAttribute.test(name))).toEqual([])
      }
    }
    if (!page.length) return
    const [source, data] = [toTemplate(dialect, page), dataOf(page.map(({ value }) => value))]
    const html = engine.render(source, data)
    expect(shapeOf(html)).toEqual(shapeOf(engine.render(source, dataOf(page.map(() => 'http')))))
    const wanted = page.filter(({ isReceived }) => isReceived).map(({ value }) => JSON.stringify(value))
    expect(runScripts(html)).toEqual(wanted)
    const promised = dialect === 'ongine' ? data : dataOf(page.map(({ value }) => Promise.resolve(value)))
    expect(await textOf(engine.renderStream(source, promised))).toBe(html)
    ;[compared, received] = [compared + 1, received + wanted.length]
  }
  await fc.assert(fc.asyncProperty(pagesOf(dialect), holds), settings)
  expect(compared).toBeGreaterThan(settings.numRuns * 0.8)
  expect(received).toBeGreaterThan(settings.numRuns * 0.8)
  expect(engine.warnings).toEqual([])
})
