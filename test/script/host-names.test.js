import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createEngine } from '../../src/entries/node.ts'
import { bundle, bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { engineOf } from '../support/render.js'
import { hostile, renders, safe } from './support.js'

describe.each([
  ['ejs', '<%='],
  ['lodash', '<%-'],
])('%s', (dialect, open) => {
  const print = (...codes) => codes.map((code) => `${open} ${code} %>`).join('|')
  renders(dialect, {
    "what the data lacks is the host's": [
      print('process.pid', "Buffer.from('a')[0]", 'typeof window', 'process.env.VITEST'),
      `${process.pid}|97|undefined|true`,
    ],
    'the data comes first, even with nothing in it': [
      print('document.title', 'Buffer', 'process.env.VITEST'),
      'a||b',
      { document: { title: 'a' }, Buffer: null, process: { env: { VITEST: 'b' } } },
    ],
    'escape and unescape': [print("escape('a b')", "['%41'].map(unescape)"), 'a%20b|A'],
    'an escape in the data': [print("escape('a b')"), 'a b', { escape: String }],
    'this with no receiver': [print('this === globalThis'), 'true'],
  })

  test.each([
    ['window.name', { window: {} }],
    ['require(name)', { require: String }],
  ])('%s is reported', (code, data) => {
    const engine = engineOf(dialect)
    engine.render(print(code), data)
    expect(engine.warnings).toMatchObject([{ code: 'host-name', column: 5 }])
  })
})

describe('a key with the name of a global', () => {
  renders('blue', {
    'is data': [
      '<%= URL %> <%= Date.length %> <%= Map.title %> <%= [Number][0] %>',
      `${safe} 2 a 7`,
      { URL: hostile, Date: 'ab', Map: { title: 'a' }, Number: 7 },
    ],
    'leaves the global to be used': [
      '<%= new Date(0) instanceof Date %> <%= Date.UTC(1970) %> <%= ["1"].map(Number)[0] %>',
      'true 0 1',
      { Date: 'ab', Number: 7 },
    ],
    'is the global where the data lacks it': ['<%= [].constructor === Array %>', 'true', {}],
  })
})

test('this is the receiver of the call, also after a wait', async () => {
  const source = '<%- this.name %><% [1].forEach(() => { %><%- this.name %><% }) %>'
  const main = "export { default as page } from './page.tpl'; export { default as later } from './page.tpl?async'"
  const root = lay({ 'page.tpl': source, 'main.js': main })
  const { code } = await bundlers.esbuild(root, 'main.js', { dialects: { '**/*.tpl': 'lodash' } })
  const view = { name: '<', ...(await import(`data:text/javascript,${encodeURIComponent(code)}`)) }
  expect([view.page(), await view.later(Promise.resolve({}))]).toEqual(['&lt;&lt;', '&lt;&lt;'])
})

describe('require', () => {
  const files = {
    'page.ejs':
      "<%= require('./sum.cjs')(1, 2) %> <%= require('./site').name %> <%- require('./row.ejs')({ v }) %> <%- require('./row.ejs').default({ v: 1 }) %>",
    'sum.cjs': 'module.exports = (a, b) => a + b',
    'site.json': '{ "name": "a" }',
    'row.ejs': '<%= v %>',
  }

  test('is an import in a bundle', async () => {
    expect((await bundle(files)).page({ v: hostile })).toBe(`3 a ${safe} 1`)
    const modules = {
      'page.ejs': "<%= require('./a').b %><%= require('./a').default %>",
      'a.js': 'export const b = 1; export default 2',
    }
    expect((await bundle(modules)).page()).toBe('12')
  })

  test("is Node's in the engine", async () => {
    expect(await createEngine().renderFile(join(lay(files), 'page.ejs'), { v: hostile })).toBe(`3 a ${safe} 1`)
  })

  test('in the data comes first', () => {
    expect(engineOf('ejs').render("<%= require('nope') %>", { require: String })).toBe('nope')
  })
})
