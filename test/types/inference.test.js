import { expect, test } from 'vitest'
import { lay } from '../support/files.js'
import { commentCases, scriptCases } from './script-cases.js'
import { stackCases } from './stack-cases.js'
import { sync } from './sync.js'
import { install, tsc } from './tsc.js'

const all = Object.entries({ ...stackCases, ...scriptCases, ...commentCases })

const lenientCases = all.map(([name, { files, good, bad, incomplete = [] }]) => [
  name,
  { files, good: [...good, ...incomplete], bad },
])

const strictCases = all.map(([name, { files, good, bad, incomplete = [] }]) => [
  name,
  { files, good: good.filter((data) => !/user: null|undefined|author: null/.test(data)), bad: [...bad, ...incomplete] },
])

const model = `export { raw } from 'unplugin-templates/runtime'
export interface Row { name: string; price: number }
export class Product { #id = 1; price = 1; get name() { return this.#id } }`

/** `held(data)` hands the data over in a variable, where TypeScript does not look for extra keys. */
function call(data) {
  const [, held] = /^held\((.*)\)$/.exec(data) ?? []
  return held ? `{ const data = ${held}; page(data) }` : `page(${data})`
}

function layCases(cases) {
  const files = { 'model.ts': model, 'helpers.js': 'export const shout = (value) => value' }
  for (const [index, [, { files: templates, good, bad }]] of cases.entries()) {
    for (const [name, source] of Object.entries(templates)) files[`${index}/${name}`] = source
    const imports = `import page from './${Object.keys(templates)[0]}'; import { raw, Product, type Row } from '../model.js'`
    files[`${index}/use.ts`] = [imports, ...[...good, ...bad].map(call)].join('\n')
  }
  return lay(files)
}

test.each([
  [
    'bundler',
    false,
    { module: 'esnext', verbatimModuleSyntax: true, erasableSyntaxOnly: true, moduleDetection: 'force' },
  ],
  ['nodenext', false, { module: 'nodenext', exactOptionalPropertyTypes: true }],
  ['bundler', true, { module: 'esnext' }],
])(
  'tsc takes the good data and refuses the bad, with %s resolution, strict %s',
  async (moduleResolution, strict, options) => {
    const cases = strict ? strictCases : lenientCases
    const root = layCases(cases)
    install(root)
    const { diagnostics } = await sync(root, {
      strict,
      helpers: 'helpers.js',
      partials: 'offered/*',
      dialects: { '*.lodash': 'lodash' },
    })
    expect(diagnostics).toEqual([])

    const errors = tsc(root, { ...options, moduleResolution, allowArbitraryExtensions: true })
    const isAboutData = (error) => /^\d+\/use\.ts\((?!1,)/.test(error)
    expect(errors.filter((error) => !isAboutData(error))).toEqual([])
    expect(errors.filter((error) => /unscopables|ThisType|\[key: string\]/.test(error))).toEqual([])
    for (const [index, [name, { good, bad }]] of cases.entries()) {
      const at = (line) => errors.find((error) => error.startsWith(`${index}/use.ts(${line + 2},`))
      for (const [line, data] of good.entries()) expect.soft(at(line), `${name} takes ${data}`).toBeUndefined()
      for (const [line, data] of bad.entries())
        expect.soft(at(good.length + line), `${name} refuses ${data}`).toBeDefined()
    }
  },
)
