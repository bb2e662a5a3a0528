import fc from 'fast-check'
import { expect, test } from 'vitest'
import { engineOf } from '../support/render.js'
import { outsideData, program } from './plain-programs.js'
import { search } from './support.js'

/** Its entity shows whether it was escaped once, twice or not at all. */
const hostile = `<x&amp;"'>`

const entities = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
const decode = (html) => html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => entities[name])

const forms = {
  blue: ({ code, printed }) => `<% ${code} %>${printed.map((value) => `<%= ${value} %>|`).join('')}`,
  brackets: ({ code, printed }) => `[[ ${code} ]]${printed.map((value) => `[[= ${value} ]]|`).join('')}`,
  ode: ({ code, printed }) => `\${(() => { ${code};\nreturn [${printed}, ''].join('|') })()}`,
  fuchsia: ({ code, printed }) => `{{ () => { ${code};\nreturn ${printed.join(" + '|' + ")} + '|' } }}`,
}

function outcomeOf(run) {
  try {
    return { text: run() }
  } catch (error) {
    return { error: error.name }
  }
}

const inPlainJavaScript = ({ code, printed }, data) =>
  new Function('data', `with (data) return (() => { 'use strict'; ${code};\nreturn [${printed}, ''].join('|') })()`)(
    data,
  )

test('a program prints what it gives in plain JavaScript, with data escaped once and markup kept or reported', async () => {
  const property = fc.asyncProperty(
    program,
    fc.constantFrom(...Object.keys(forms)),
    fc.boolean(),
    async (made, dialect, on) => {
      const [engine, source] = [engineOf(dialect), forms[dialect](made)]
      const plain = outcomeOf(() => inPlainJavaScript(made, outsideData(hostile, on)))
      const { text: html, error } = outcomeOf(() => engine.render(source, outsideData(hostile, on)))
      expect(error).toBe(plain.error)
      if (error) return
      expect(decode(html)).toBe(plain.text)
      expect(html).not.toMatch(/<(?!\/?[bu]>)|"/)
      if (/&lt;\/?[bu]&gt;/i.test(html)) expect(engine.warnings.map(({ code }) => code)).toContain('escaped-markup')
      expect(await engine.renderAsync(source, outsideData(hostile, on))).toBe(html)
    },
  )
  await fc.assert(property, search(400))
})
