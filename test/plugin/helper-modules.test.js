import { describe, expect, test } from 'vitest'
import { noDependencies } from '../../src/project/dependencies.ts'
import { readHelpers } from '../../src/project/helpers/list.ts'
import { stripTypes } from '../../src/project/helpers/typescript.ts'
import { lay } from '../support/files.js'

const read = (files, ...specifiers) => readHelpers(specifiers, lay(files), 'helpers', noDependencies())
const names = (...args) => [...read(...args).keys()].toSorted().join()

test.each([
  ['exports.a = exports.b = void 0; module.exports["c-d"] = f', 'a,b,c-d'],
  ['module.exports = { a() {}, b: function () {}, c, get d() {}, [computed]: 1 }', 'a,b,c,d'],
  ['exports.lost = f; module.exports = { a }; exports.alsoLost = f', 'a'],
  ['exports = module.exports = {}; exports.a = f', 'a'],
  ['var helpers = module.exports; helpers.a = f; other.b = f', 'a'],
  ['const helpers = { a }; helpers.b = f; module.exports = Object.freeze(helpers)', 'a,b'],
  ['Object.assign(exports, { a }, require("./other"))', 'a,other'],
  ['module.exports = require("./other")', 'other'],
  ['module.exports = require("kit")', 'kit'],
  [
    'exports.__esModule = true; __exportStar(require("./other"), exports); Object.defineProperty(exports, "a", {})',
    'a,other',
  ],
  [
    'var all = {}; __export(all, { a: () => a }); module.exports = __toCommonJS(all); 0 && (module.exports = { a })',
    'a',
  ],
  ['if (typeof module !== "undefined") module.exports = { a }', 'a'],
  ['exports.a = f; function inner(exports) { exports.b = f }', 'a'],
  ['exports.a = f; with (Math) exports.b = max; return', 'a,b'],
  ['throw new Error("never run"); exports.a = f', 'a'],
])('reads the names in %s', (source, expected) => {
  const files = { 'h.cjs': source, 'other.js': 'exports.other = f', 'node_modules/kit/index.js': 'exports.kit = f' }
  expect(names(files, './h.cjs')).toBe(expected)
})

test('CommonJS whose names only running would tell is refused', () => {
  expect(() => read({ 'h.js': 'for (const name of list) exports[name] = f' }, 'h.js')).toThrow(
    /h\.js:1:1: .*without running/,
  )
})

describe('a module that registers its helpers', () => {
  const header = "import Handlebars from 'handlebars'\n"
  test.each([
    [
      `${header}Handlebars.registerHelper('shout', function (text, options) {})`,
      'export function shout(text, options) { … }',
    ],
    [
      `${header}Handlebars.registerHelper('link-to', (url) => url)`,
      "function helper(url) { … }; export { helper as 'link-to' }",
    ],
    [`${header}Handlebars.registerHelper('if', f)\nexport default Handlebars`, 'export { f as if }'],
    [`${header}Handlebars.registerHelper({ eq(a, b) {} })`, 'export function eq(a, b) { … }'],
    ["export function registerHelpers(hbs) {\nhbs.registerHelper('eq', eq) }", 'export { eq }'],
    ["module.exports = function (hbs) {\nhbs.registerHelper('h', (a) => a) }", 'exports.h = function (a) { … }'],
    ["exports.register = function (hbs) {\nhbs.registerHelper('a-b', f) }", "exports['a-b'] = f"],
    ['\nHandlebars.registerHelper(name, f)', 'export { f as name }'],
  ])('gets the rewrite: %s', (source, rewrite) => {
    for (const specifier of ['./h.js', './*.js']) {
      expect(() => read({ 'h.js': source }, specifier)).toThrow(/h\.js:2:1: This registers a helper/)
      expect(() => read({ 'h.js': source }, specifier)).toThrow(`\`${rewrite}\``)
    }
  })

  test('is found behind an import', () => {
    expect(() => read({ 'h.js': "import './a.js'", 'a.js': "hbs.registerHelper('a', a)" }, './h.js')).toThrow(
      'a.js:1:1',
    )
  })

  test('is fine if it exports them too', () => {
    expect(names({ 'h.js': "export const a = f\nhbs.registerHelper('a', a)" }, './h.js')).toBe('a')
    expect(names({ 'a.js': "export default f\nhbs.registerHelper('a', f)" }, './*.js')).toBe('a')
  })
})

describe('a glob', () => {
  const one = 'export default () => 1\nexport const limit = 3'

  test('takes only the default export of a file that has one', () => {
    const files = { 'h/a.js': one, 'h/index.js': "export { default as a } from './a.js'" }
    expect([...read(files, 'h/*.js')]).toEqual([['a', { from: expect.stringMatching(/a\.js$/), name: 'default' }]])
  })

  test('may be a folder, and yields to a later module', () => {
    expect(read({ 'h/a.js': one, 'b.js': 'export const a = 1' }, 'h', 'b.js').get('a').name).toBe('a')
  })

  test('is watched for new files', () => {
    const [root, dependencies] = [lay({ 'h/a.js': one }), noDependencies()]
    readHelpers(['h/*.js'], root, 'helpers', dependencies)
    expect(dependencies).toMatchObject({ trees: new Set([`${root}/h`]), files: new Set([`${root}/h/a.js`]) })
  })

  test('reports two files of one name, and a folder that is not there', () => {
    expect(() => read({ 'h/a.js': one, 'h/b/a.ts': one }, 'h/**')).toThrow(/a\.js are both the helper "a"/)
    expect(() => read({}, 'nowhere/*.js')).toThrow('"nowhere/*.js"')
  })
})

describe('TypeScript that is more than types', () => {
  test.each([
    ['\nnamespace F { export const bang = "!" }', 'a namespace'],
    ['\nnamespace F.G { export namespace H { export function f() {} } }', 'a namespace'],
    ['\nmodule F { export enum E { a } }', 'a namespace'],
    ['class A {\n@d m() {} }', 'a decorator'],
    ['\n@d class A {}', 'a decorator'],
    ['class A { constructor(\n@d() private x: number) {} }', 'a decorator'],
  ])('is listed, and refused where types are only removed: %s', (code, what) => {
    const source = `${code}\nexport type T = 1\nexport interface I {}\nexport declare const no: 1\nexport const a = <X,>(x: X) => x`
    expect(names({ 'h.ts': source }, './h.ts')).toBe('a')
    expect(() => stripTypes(source, 'h.ts')).toThrow(`h.ts:2:1: Nothing here compiles ${what}`)
  })

  test.each([
    'namespace T { export type A = 1; export interface B {} }',
    'declare namespace G { const a: 1 }',
    'declare global { var a: 1 }',
    '/** @param a namespace F { const a = 1 } */',
  ])('%s is only removed', (code) => {
    expect(stripTypes(`${code}\nexport const a: number = 1`, 'h.ts')).toContain('export const a = 1')
  })
})
