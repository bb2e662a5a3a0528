import { EventEmitter } from 'node:events'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeBase } from '../../runtime/index.ts'
import { bundle } from '../support/bundlers.js'
import { dustjs, renderWithDustjs } from '../support/dustjs.js'
import { later } from '../support/pending.js'
import { engineOf } from '../support/render.js'

const helpers = {
  link: (chunk, context, bodies) => chunk.write('<a>').render(bodies.block, context).write('</a>'),
  badge: (chunk) => void chunk.write('<b>'),
  both: (chunk, _, __, params) => (chunk.write('<i>'), params.of),
  echo: (_, __, ___, params) => params.of,
  name: (chunk, context) => chunk.write(context.getTemplateName()),
  use: (chunk, context, _, { name, ...params }) => chunk.partial(name, context, context, params),
  useAlone: (chunk, context, _, params) => chunk.partial(params.name, context, context.rebase({ n: 'alone' }), {}),
  oldUse: (chunk, context, _, params) => chunk.partial('row', context, params),
  frame: (chunk, context, bodies) => chunk.partial('base', context, context.shiftBlocks(bodies), {}),
  slot: (chunk, context, bodies, params) => chunk.block(context.getBlock(params.name), context, bodies),
  visit: (chunk, context, bodies, params) => chunk.section(params.of, context, bodies, params),
  has: (chunk, context, bodies, params) => chunk.exists(params.of, context, bodies),
  lacks: (chunk, context, bodies, params) => chunk.notexists(params.of, context, bodies),
  show: (chunk, context, _, params) => chunk.reference(params.of, context, 'h', params.by?.split(',')),
  relay: (chunk, context, bodies, params) => chunk.helper('echo', context, bodies, params),
  up(chunk, context, bodies) {
    const outer = context.clone()
    return chunk.write(JSON.stringify([outer.pop(), context.current()])).render(bodies.block, outer)
  },
  outer: (chunk, context, bodies) => chunk.render(bodies.block, context.rebase(context.stack.tail)),
  set(chunk, context, _, params) {
    context.global = context.global || {}
    Object.assign(context.global, params)
    return chunk
  },
  fresh: (chunk, _, bodies) => chunk.render(bodies.block, dustjs.makeBase({ g: 'G' }).push({ n: 'N' })),
  drain(chunk, context, bodies) {
    const text = chunk.render(bodies.block, context).data.join('')
    chunk.data = []
    return chunk.write(text.length)
  },
  kind: (chunk, _, __, params) => chunk.write(!!dustjs.isTemplateFn(params.of)),
  deep: (chunk, context) => chunk.reference(context.get('p.a.b'), context, 'h'),
}
const filters = { link: (value) => `/${value}`, unit: (value, context) => `${value} ${context.get('unit')}` }
const partials = { row: '({n}{k})', named: '{@name/}', base: '[{+block/}|{+side}none{/side}]' }

const data = () => ({
  n: 2,
  mark: '<a b>',
  unit: 'kr',
  xs: [1, 2],
  u: { n: 3, unit: 'g' },
  how: ['uc'],
  bare: ['js', 's'],
  own: 'unit|link',
  which: 'row',
  noisy: (chunk) => (chunk.write('<w>'), '<r>'),
  told: (chunk, _, __, params) => chunk.write(JSON.stringify([params.auto, params.filters])),
  inData: (chunk, context) => chunk.partial('row', context, context, {}),
})

async function original(source, given) {
  Object.assign(dustjs.filters, filters)
  return renderWithDustjs(source, given, { helpers, partials })
}

const engine = engineOf('dust', { dust: { chunks: helpers }, helpers: filters, partials })

test.each([
  '{n|link} {@link}x{/link}',
  '[{@badge/}]{@badge}y{:else}n{/badge}',
  '{@both of=mark/}{@both of=mark filters="uc"/}{@both of=xs}{.}{/both}',
  '{noisy}{noisy|s}{noisy|link|uc}{#noisy}{.}{/noisy}{#noisy/}{%esc:s}{noisy}{/esc}',
  '{told}{told|s|uc}',
  '{n|unit}{#u}{n|unit}{/u}',
  '{@echo of=mark filters=how/}{@echo of=mark filters=bare/}{@echo of=n filters=own/}{@echo of=mark filters=none/}',
  '{>named/}',
  '{@use name="row" k=1/}{@use name="{which}" n=9/}{@useAlone name="row"/}{@oldUse k=mark/}{#inData/}',
  '{@frame}{mark}{/frame}{@frame}a{:side}{n}{/frame}',
  '{<top}{n}{/top}{@slot name="top"}x{/slot}{@slot name="none"}x{/slot}',
  '{@visit of=xs k=1}{$idx}{.}{k}{@sep},{/sep}{/visit}{@visit of=u}{n}{/visit}{@visit of=none}y{:else}n{/visit}',
  '{@has of=xs}y{:else}n{/has}{@lacks of=xs}y{:else}n{/lacks}{@lacks of=none}y{/lacks}',
  '{@show of=mark/}{@show of=mark by="s"/}{@show of=n by="unit,uc"/}{@show of="{mark}!"/}{@show of=noisy/}',
  '{@relay of=mark/}{@relay of=xs}{.}{/relay}',
  '{#u}{@up}{n}{/up}{@outer}{n}{/outer}{n}{/u}',
  '{@set g=1/}{g}{#xs:u}{g}{mark}{/xs}{@set k=5/}{>row:u/}',
  '{@fresh}{g}{n}{mark}{/fresh}',
  '{@drain}{mark}{/drain}',
  '{@kind of="{n}"/}{@kind of=n/}',
])('%s renders as in dustjs, with or without waiting', async (source) => {
  const expected = await original(source, data())
  expect(engine.render(source, data())).toBe(expected)
  expect(await engine.renderAsync(source, data())).toBe(expected)
})

function events(items, error) {
  const stream = Object.assign(new EventEmitter(), { pipe() {} })
  setTimeout(() => {
    for (const item of items) stream.emit('data', item)
    stream.emit(error ? 'error' : 'end', error)
  }, 5)
  return stream
}

test.each([
  ['{s}', () => ({ s: events(['a', '<', ...'x'.repeat(40)]) })],
  ['{#s}{n}{:error}{message}{/s}.', () => ({ s: events([{ n: 1 }], new Error('no')) })],
  ['{#s}{n}{/s}', () => ({ s: { n: 1, on() {} } })],
  // oxlint-disable-next-line unicorn/no-thenable
  ['{f}{#f}{.}{/f}{o.f}', (f = Object.assign(() => 'called', { then: (give) => give('<') })) => ({ f, o: { f } })],
  ['{>"{name}"/}', () => ({ n: 1, name: (chunk) => chunk.map((late) => setTimeout(() => late.end('row'))) })],
  ['{@visit of=p}{.}{/visit}{@has of=p}y{/has}{@show of=p/}', () => ({ p: later(['<']) })],
  ['{@visit of=s}{.},{/visit}', () => ({ s: events([1, 2]) })],
  ['{@deep/}', () => ({ p: later({ a: { b: '<' } }) })],
])('%s waits as dustjs does', async (source, pending) => {
  expect(await engine.renderAsync(source, pending())).toBe(await original(source, pending()))
})

test('a comparison waits for the values in a quoted parameter from further out', async () => {
  const source = '{#o q="{p}"}{@eq key=q value="1"}y{:else}n{/eq}{@count of=q/}{/o}'
  const waiting = engineOf('dust', { helpers: { count: ({ of }) => of.length } })
  expect(await waiting.renderAsync(source, { o: {}, p: later(1) })).toBe('y1')
})

test.each([
  ['ours', makeBase],
  ["dustjs's", dustjs.makeBase],
])('the values of %s makeBase stay in view under an explicit context', async (_, base) => {
  const source = '{g.a}{n}{#xs:u}{g.a}{mark}{/xs}{>row:u/}{#u}{.g}{/u}'
  const values = () => ({ g: { a: '<' }, n: 'hidden', k: 'K' })
  const expected = await original(source, dustjs.makeBase(values()).push(data()))
  expect(engine.render(source, base(values()).push(data()))).toBe(expected)
  expect(await engine.renderAsync(source, base(values()).push(data()))).toBe(expected)
})

test('data cannot pose as a context, and global values end with their render', () => {
  expect(engine.render('{n}{g}{@set g=1/}', { _isContext: true, frames: [{ n: 1 }], n: 2 })).toBe('2')
  expect(engine.render('{g}')).toBe('')
})

test('a name that nothing offers, and a promise in a plain render, throw with the fix', () => {
  expect(() => engine.render('{@use name="none"/}')).toThrow('partials option')
  expect(() => engine.render('{@show of=p/}', { p: later(1) })).toThrow('?async')
})

describe('in a bundle', () => {
  const build = (helper, partials) =>
    bundle(
      {
        'views/shop/p.dust': '{@h/}',
        'cards/a.dust': 'CARD',
        'h.js': `export const h = (chunk, context) => ${helper}`,
      },
      { options: (root) => ({ root: 'views', partials, dust: { chunks: join(root, 'h.js') } }) },
    )

  test('a template is named from its root, and imports no partial that its helpers cannot reach', async () => {
    const { page, code } = await build('chunk.write(context.templateName)', 'cards/*')
    expect(page()).toBe('shop/p')
    expect(code).not.toContain('CARD')
  })

  test('chunk.partial finds what `partials` offers, and is reported without it', async () => {
    const helper = `chunk.partial('a', context, context, {})`
    expect((await build(helper, 'cards/*')).page()).toBe('CARD')
    expect((await build(helper)).warnings.join()).toContain('`partials` option')
  })
})
