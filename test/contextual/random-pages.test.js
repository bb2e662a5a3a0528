import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dialects, languages } from '../support/languages.js'
import { attributeOf, nodesOf, shapeOf, textIn, urlsOf } from '../support/page-shape.js'
import { textOf } from '../support/pending.js'
import { dataOf, pagesOf, toTemplate } from '../support/random-places.js'
import { engineOf } from '../support/render.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) }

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
