const manifest = (fields) => JSON.stringify(fields)

/** Each has `files` with a `page.dust`, the `helpers` option, and what the page prints for `{ x: 'a' }`. */
export const helperProjects = {
  'a glob of one-helper files': {
    helpers: ['./helpers/**', '!**/_*'],
    files: {
      'page.dust': '{x|shout} {@link-to/} {x|twice} {x|old} {x|built} {x|nested} {x|named} {x|typedOld}',
      'helpers/shout.mjs': 'export default (text) => `${text}!`',
      'helpers/link-to.ts': "export default function (): string { return 'link' }",
      'helpers/deep/twice.mts': "export { twice as default } from '../_shared'",
      'helpers/_shared.ts': 'export const twice = (text: string) => text + text, shout = 0',
      'helpers/old.js': "const mark = require('./_mark')\nmodule.exports = function (text) { return text + mark }",
      'helpers/_mark.js': "module.exports = '?'",
      'helpers/built.cjs':
        "Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = () => 'built'",
      'helpers/nested/index.js': "module.exports = () => 'nested'",
      'helpers/several.mjs': "export const named = () => 'named'",
      'helpers/typedOld.cts': "export = (text: string): string => 'typed'",
      'helpers/shout.test.js': 'Handlebars.registerHelper(',
      'helpers/shout.d.ts': 'export default function shout(text: string): string',
      'helpers/README.md': '# Helpers',
    },
    expected: 'a! link aa a? built nested named typed',
  },
  CommonJS: {
    helpers: './helpers.js',
    files: {
      'page.dust': '{x|shout} {x|arrow} {@link-to/} {x|more} {x|late} {x|bold}',
      'helpers.js': `
        const { mark } = require('./marks.json')
        const { raw } = require('unplugin-templates/runtime')
        const helpers = {
          shout(text) { return text + mark },
          arrow: (text) => helpers.shout(text) + mark,
          'link-to': function () { return 'link' },
          ...require('./lib/more'),
        }
        module.exports = helpers
        module.exports.late = () => 'late'
        helpers.bold = (text) => raw('<b>' + text + '</b>')`,
      'marks.json': '{ "mark": "!" }',
      'lib/more.js': "exports.more = () => 'more'",
    },
    expected: 'a! a!! link more late <b>a</b>',
  },
  'CommonJS that Node loads as it is': {
    helpers: './helpers.cjs',
    files: { 'page.dust': '{x|a} {x|b}', 'helpers.cjs': 'module.exports = { a() { return 1 }, b: () => 2 }' },
    expected: '1 2',
  },
  'CommonJS with a helper named default': {
    helpers: ['./helpers/*', './alias.cjs'],
    files: {
      'page.dust': '{x|default} {>"choice.hbs"/} {x|other}',
      'choice.hbs': '{{#switch x}}{{#case "b"}}b{{/case}}{{#default}}neither{{/default}}{{/switch}}',
      'helpers/choice.cjs': `module.exports = {
        switch(value, options) { return options.fn({ value }) },
        case(value, options) { return value === this.value ? options.fn(this) : '' },
        default: (given) => (given.fn ? given.fn() : given + '?'),
      }`,
      'alias.cjs': "exports.other = () => 'other'\nexports.default = exports",
    },
    expected: 'a? neither other',
  },
  'quoted names': {
    helpers: ['./helpers.ts', './plain.mjs'],
    files: {
      'page.dust': '{@link-to/} {@a-b/} {@both/} {@x-y/}',
      'helpers.ts': `
        import { 'c-d' as inner } from './inner'
        const f = (): string => 'link'
        export { f as 'link-to' }
        export { 'c-d' as 'a-b' } from './inner'
        export const both = () => f() + inner()`,
      'inner.ts': "const g = () => 'cd'\nexport { g as 'c-d' }",
      'plain.mjs': "const f = () => 'xy'\nexport { f as 'x-y' }",
    },
    expected: 'link cd linkcd xy',
  },
  packages: {
    helpers: ['esm', 'dual/helpers', 'old', './barrel.mjs'],
    files: {
      'page.dust': '{x|esm} {x|dual} {x|old} {x|legacy}',
      'node_modules/esm/package.json': manifest({ type: 'module', exports: { import: './i.js' } }),
      'node_modules/esm/i.js': "export const esm = () => 'esm'",
      'node_modules/dual/package.json': manifest({
        exports: { './helpers': { require: './r.js', import: './i.mjs' } },
      }),
      'node_modules/dual/r.js': "exports.dual = () => 'required'",
      'node_modules/dual/i.mjs': "export const dual = () => 'imported'",
      'node_modules/old/package.json': manifest({ main: 'lib' }),
      'node_modules/old/lib/index.js': "module.exports = { old: () => 'old' }",
      'barrel.mjs': "export * from './legacy.mjs'",
      'legacy.mjs': "export const legacy = () => 'legacy'",
    },
    expected: 'esm imported old legacy',
  },
}

for (const { files } of Object.values(helperProjects)) files['package.json'] = '{}'

/** For hosts whose options start at the working folder. */
export const from = (root, helpers) => [helpers].flat().map((specifier) => specifier.replace(/^\./, root))
