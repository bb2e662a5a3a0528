import { expect, test } from 'vitest'
import { engineOf, renderer, thrown } from '../support/render.js'

const partials = { hi: 'Hi {who}', frame: '[{+main}empty{/main}]', top: '{.who}' }
const data = { who: 'Ann', size: 17, off: false, xs: [{ who: 'Bo' }, {}], kind: 'hi', user: { age: 9 } }

test.each([
  ['a value', 'To {who}{none}.', 'To Ann.'],
  ['a section', '{#xs}{who};{/xs}', 'Bo;Ann;'],
  ['a test', '{?who}y{:else}n{/who}', 'y'],
  ['a negation', 'a {!off}on{:else}off{/off} {!who}none{/who}{^off}!{/off}', 'a on !'],
  ['both kinds of comment', 'a{* {#x} \n *}b{! c !}{!d!}', 'ab'],
  ['special characters', '{~lt}{~gt}{~amp}{~quot}{~apos}{~lb}{~rb}{~s}{~n}', '<>&"\'{} \n'],
  ['a subroutine, with or without a slash', '{>hi} {>hi/}', 'Hi Ann Hi Ann'],
  ['parameters on top', `{>hi who='Jim'} {#xs}{>top who="J"}{/xs}`, 'Hi Jim JJ'],
  ['tags in single quotes', `{>hi who='{size}"s'} {>'{kind}'}`, 'Hi 17"s Hi Ann'],
  ['a definition', '{>frame}{<main}{who}{/main}', '[Ann]'],
  ['the top of the stack alone', '{#xs}({.who}){/xs}{#size}{.}{/size}', '(Bo)()17'],
  ['a quoted key that names a value', '{@eq key="size" value=17}y{/eq}{@lt key="user.age" value=10}y{/lt}', 'yy'],
  [
    'a quoted key that names nothing',
    '{@eq key="red" value="red"}y{/eq}{@eq key="toString" value="toString"}y{/eq}',
    'yy',
  ],
  ['the parameters of a helper in its body', '{@eq key="size" value=17}{key}={value} {who}{/eq}', 'size=17 Ann'],
  [
    'a choice',
    '{@select key="size"}{@lt value=9}s{/lt}{@lt value=20}m{/lt}{@lt value=30}l{/lt}{@none}x{/none}{/select}',
    'm',
  ],
  ['a choice on a sum', '{@math key=size method="mod" operand=2}{@eq value=1}odd{/eq}{/math}', 'odd'],
  ['separators', '{#xs}{$idx}{@sep},{/sep}{/xs}', '0,1'],
])('%s', (_, source, expected) => {
  expect(renderer('jet')(source, data, { partials })).toBe(expected)
})

test('a negation that is never closed is an error', () => {
  expect(thrown(() => renderer('jet')('a {!off}b'))).toMatchObject({ code: 'unclosed-tag', column: 3 })
})

test.each([
  ['{grid[1][0]}{grid[one][one]}', 'cd'],
  ['{#row}{site.title}{site.id}{?site.title}y{/site.title}({.site.title}){/row}', 'Leaf2y()'],
  ['{#row}{site.loud}{site[key]}{/row}', 'LEAFLeaf'],
  ['{#row}{[field]}({.[field]}){/row}{#grid}{[0]}{/grid}', 'red()ac'],
])('the paths in %s are looked for whole', async (source, expected) => {
  const site = {
    title: 'Leaf',
    loud() {
      return this.title.toUpperCase()
    },
  }
  const row = { site: { id: 2 }, field: 'colour' }
  const given = {
    grid: [
      ['a', 'b'],
      ['c', 'd'],
    ],
    one: 1,
    key: 'title',
    colour: 'red',
    site,
    row,
  }
  const engine = engineOf('jet')
  expect(engine.render(source, given)).toBe(expected)
  expect(await engine.renderAsync(source, { ...given, row: { ...row, site: Promise.resolve(row.site) } })).toBe(
    expected,
  )
})
