import { createServer } from 'node:http'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { dialects, languages } from '../support/languages.js'
import { dataOf, places, toTemplate } from '../support/random-places.js'
import { engineOf } from '../support/render.js'

const head = '<!doctype html><meta charset="utf-8"><body>'

/** Serves what `pages` holds by path. Any other path gets no content, so that a followed link leaves the page in place. */
async function serve(pages) {
  const asked = []
  const server = createServer(({ url }, response) => {
    asked.push(url)
    if (url in pages) response.setHeader('content-type', 'text/html').end(head + pages[url])
    else response.writeHead(204).end()
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  return { origin: `http://127.0.0.1:${server.address().port}`, asked }
}

/** Opens a page, clicks all that has a handler or a `javascript:` URL, and tells what its scripts did. */
async function visit(page, url) {
  await page.goto(url)
  return page.evaluate(async () => {
    for (const element of document.querySelectorAll('*')) {
      if (!element.hasAttribute('onclick') && element.protocol !== 'javascript:') continue
      element.dispatchEvent(new MouseEvent('click'))
      await new Promise((resolve) => setTimeout(resolve, 5))
    }
    return window.calls
  })
}

describeInBrowser('escaping by context', (newPage) => {
  async function open(origin) {
    const page = await newPage()
    // Data may spell the URL of another host, which is never asked.
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    )
    await page.addInitScript(() => {
      if (window === top) window.calls = { got: [], ran: 0 }
      window.got = (value) => void top.calls.got.push(JSON.stringify(value))
      window.ran = () => void top.calls.ran++
    })
    return page
  }

  function pageOf(dialect, contextual, valueOf) {
    const chosen = places.filter((place) => !place.mayThrow && toTemplate(dialect, [place]))
    const values = chosen.map(valueOf)
    const engine = engineOf(dialect, { ...languages[dialect].options, contextual })
    const wanted = values.filter((_, index) => chosen[index].isReceived).map((value) => JSON.stringify(value))
    return { html: engine.render(toTemplate(dialect, chosen), dataOf(values)), wanted }
  }

  const attacks = [
    'ran()',
    'javascript:ran()',
    "');ran('",
    '${ran()}',
    '</script><script>ran()</script>',
    'red;background:url(/loaded)',
  ]

  test.each(dialects)('%s: no data runs, and each script receives its value', { timeout: 120_000 }, async (dialect) => {
    const seeds = [1, 2].map(
      (seed) =>
        ({ values }, index) =>
          fc.sample(values, { seed: dialects.indexOf(dialect) * 1000 + seed * 100 + index, numRuns: 1 })[0],
    )
    const rounds = [...attacks.map((attack) => () => attack), ...seeds].map((valueOf) => pageOf(dialect, true, valueOf))
    const { origin, asked } = await serve(Object.fromEntries(rounds.map(({ html }, index) => [`/page-${index}`, html])))
    const page = await open(origin)
    for (const [index, { wanted }] of rounds.entries()) {
      const { got, ran } = await visit(page, `${origin}/page-${index}`)
      expect(ran).toBe(0)
      expect(got.toSorted()).toEqual(wanted.toSorted())
    }
    expect(asked).not.toContain('/loaded')
  })

  test('the same pages do run data without the option', async () => {
    const { origin } = await serve({ '/page': pageOf('dust', false, () => 'ran()').html })
    expect((await visit(await open(origin), `${origin}/page`)).ran).toBeGreaterThan(3)
  })
})
