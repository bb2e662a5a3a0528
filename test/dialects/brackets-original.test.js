import { TemplateEngine } from '@niuxe/template-engine'
import * as plugins from '@niuxe/template-engine/plugins'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { data, tag, templates, values } from '../script/programs.js'
import { search } from '../script/support.js'
import { engineOf } from '../support/render.js'

const helpers = { twice: (text) => `${text}${text}`, between: (text, mark) => mark + text + mark }
const locales = { en: { hi: 'Hi {n} & all' }, fr: { hi: 'Salut {n}' } }
const partials = {
  plain: '<i>[[= x ]][[= n ]]</i>',
  card: '<b>[[= typeof k ]][[= k ]][[= on ]]</b>',
  named: '[[= name ]][[> card k="1" ]]',
}

function engines(layouts = {}) {
  const original = Object.values(plugins).reduce((engine, plugin) => engine.use(plugin), new TemplateEngine())
  for (const entry of Object.entries(helpers)) original.helper(...entry)
  for (const entry of Object.entries(partials)) original.partial(...entry)
  for (const entry of Object.entries(layouts)) original.layout(...entry)
  Object.assign(original, { translations: locales, locale: 'fr' })
  return { original, ours: engineOf('brackets', { helpers, locales, partials: { ...partials, ...layouts } }) }
}

test('random templates agree with the original', () => {
  const calls = ['helpers.twice(a)', "helpers(x).twice().between('*')", 't("hi", { n })', 't("absent")', 'data.on']
  const template = templates({
    text: ['<p>', ' ', '\n', '\r\n', '\\n', '`${a}`', '"'],
    code: (code) => tag(['[[ ', '[[\n'], [code], [' ]]', ']]']),
    leaves: [
      tag(['[[= ', '[[-'], [...values, ...calls], [' ]]', ']]']),
      tag(['[[> '], ['plain', '(view)', '(user.view)', '()'], [' ]]']),
      tag(['[[> card k="'], ['1', '1.5', '0x10', 'true', 'false', '', ' ', 'a <b>'], ['" ]]', '" on="x"]]']),
    ],
  })
  const { original, ours } = engines()
  const property = fc.property(template, data, fc.boolean(), (source, drawn, strict) => {
    const given = { ...drawn, k: 0, total: 0, label: '', view: 'card', user: { ...drawn.user, view: 'named' } }
    original.clear().strict = strict
    expect(ours.render(`.${source}`, given, { locale: 'fr' })).toBe(original.render(`.${source}`, { ...given }))
  })
  fc.assert(property, search(400))
})

test('random layouts agree with the original', () => {
  const content = (pieces) =>
    fc
      .array(fc.constantFrom(' ', '\n', 'w', '[[= a ]]', '[[> plain ]]', ...pieces), { maxLength: 3 })
      .map((all) => `<p>${all.join('')}</p>\n`)
  const blocks = (pieces) =>
    fc
      .tuple(content(pieces), content(pieces))
      .map((all) => all.map((body, index) => `[[block:b${index}]] ${body}[[/block]]`))
  const property = fc.property(
    blocks([]),
    blocks(['[[parent]]']),
    blocks(['[[parent]]']),
    fc.nat(2),
    data,
    (base, mid, page, count, given) => {
      const { original, ours } = engines({
        base: `<html>${base.join('\n')}</html>`,
        mid: `[[extends:base]]${mid.join('\n')}`,
      })
      const source = `[[extends:mid]]\n${page.slice(0, count).join('\n')}`
      expect(ours.render(source, given)).toBe(original.render(source, given))
    },
  )
  fc.assert(property, search(60))
})
