import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AnyNode } from 'acorn'
import { namesIn } from '../../compiler/analyze/scope.ts'
import { readText } from '../decode.ts'
import { resolveModule } from './resolve.ts'
import { isRelative } from './sources.ts'
import { exportsOf } from './exports.ts'
import { parseScript, replaceSpans, tryScript, type Script } from './script.ts'
import { needsStripping, stripTypes, transpile } from './typescript.ts'

const quote = (text: string): string => JSON.stringify(text)

/** A script as plain JavaScript, on the same lines. */
export const withoutTypes = (source: string, file: string): Script =>
  parseScript(needsStripping(file) ? stripTypes(source, file) : source, file.replace(/\.[^./]*$/, '.js'))

/** Under this name a converted module exports its `module.exports`. */
const whole = '__moduleExports'

/** The statements that make ES exports of the CommonJS module `file`, whose `module.exports` is in `whole`. */
function writeExports(file: string): string {
  const named = exportsOf(file).filter((name) => name !== 'default')
  return [
    ...named.map((name, at) => `const __export${at} = ${whole}[${quote(name)}];`),
    `export { ${[whole, ...named.map((name, at) => `__export${at} as ${quote(name)}`)].join(', ')} };`,
    `export default ${whole}.__esModule ? ${whole}.default : ${whole};\n`,
  ].join('\n')
}

/** An ES module with the exports of a CommonJS one. Node finds only some of them by itself. */
export const facadeOf = (file: string, specifier: string): string =>
  `import ${whole} from ${quote(specifier)};\nexport * from ${quote(specifier)};\n${writeExports(file)}`

/** A package that is CommonJS arrives as a default export, which holds all the others. */
const unwrap = `const __unwrap = (all) => "default" in all && Object.keys(all).every((key) => key in Object(all.default) || /^(?:default|__esModule|module.exports)$/.test(key)) ? all.default : all;`

/** The import that stands for one `require`, and the expression that gives its value. */
function importFor(specifier: string, local: string, from: string): { statement?: string; value: string } {
  const target = isRelative(specifier) ? resolveModule(specifier, dirname(from)) : undefined
  if (target?.endsWith('.json'))
    return { statement: `const ${local} = JSON.parse(${quote(readText(target))});`, value: local }
  const statement = `import * as ${local} from ${quote(specifier)};`
  if (target && tryScript(target)?.isCommonJs) return { statement, value: `${local}.${whole}` }
  return { statement, value: target ? local : `__unwrap(${local})` }
}

/**
 * CommonJS as an ES module on the same lines, for hosts that read nothing else. What it requires by a fixed name is
 * imported before it runs, except inside `try`, where a package may be absent.
 */
export function toEsModule({ code, nodes, imports }: Script, file: string): string {
  const tryBlocks = nodes.flatMap((node) => (node.type === 'TryStatement' ? [node.block] : []))
  const certain = imports.filter(({ start }) => !tryBlocks.some((block) => block.start < start && start < block.end))
  const required = [...new Set(certain.map(({ specifier }) => specifier))].map((specifier, at) => ({
    specifier,
    ...importFor(specifier, `__required${at}`, file),
  }))
  return [
    `function __run(module, exports, require) {${code.replace(/^#!/, '//')}\n}`,
    ...required.map(({ statement }) => statement),
    unwrap,
    'const __module = { exports: {} };',
    '__run.call(__module.exports, __module, __module.exports, (name) => {',
    ...required.map(({ specifier, value }) => `  if (name === ${quote(specifier)}) return ${value};`),
    '  throw new Error(`Cannot require "${name}" here. Give require() a fixed name, outside any try block.`);',
    '});',
    `const ${whole} = __module.exports;`,
    writeExports(file),
  ].join('\n')
}

/** The quoted names in `export { a as 'b-c' }` and `import { 'b-c' as a }`. */
function quotedNames(node: AnyNode): AnyNode[] {
  const names: AnyNode[] = []
  if (node.type === 'ImportSpecifier') names.push(node.imported)
  if (node.type === 'ExportSpecifier') names.push(node.local, node.exported)
  if (node.type === 'ExportAllDeclaration' && node.exported) names.push(node.exported)
  return [...new Map(names.filter(({ type }) => type === 'Literal').map((name) => [name.start, name])).values()]
}

/** An ES module as CommonJS, on the same lines. */
export function toCommonJs({ code, program, nodes, isModule }: Script, file: string): string {
  if (!isModule) return code
  const meta = `(${JSON.stringify({ url: pathToFileURL(file).href, filename: file, dirname: dirname(file) })})`
  const metas = nodes.filter((node) => node.type === 'MetaProperty' && node.meta.name === 'import')
  // Sucrase writes `exports.'b-c'`, so it is given identifiers, which are changed back afterwards.
  const names = nodes.flatMap(quotedNames)
  // It also loses all but the first variable of `export const a = 1, b = 2`, so those are exported apart.
  const lists = program.body.flatMap((node) => {
    const list = node.type === 'ExportNamedDeclaration' && node.declaration
    const isList = list && list.type === 'VariableDeclaration' && list.declarations.length > 1
    return isList ? [{ start: node.start, end: list.start, declared: namesIn(list).map(({ name }) => name) }] : []
  })
  const edits = [
    ...metas.map(({ start, end }) => ({ start, end, text: meta })),
    ...names.map(({ start, end }, at) => ({ start, end, text: `__quotedName${at}` })),
    ...lists.map(({ start, end }) => ({ start, end, text: '' })),
  ]
  const plain = `${replaceSpans(code, edits, ({ text }) => text)}\nexport { ${lists.flatMap(({ declared }) => declared)} }`
  return transpile(plain, ['imports']).replace(/([.'])__quotedName(\d+)'?/g, (_, mark, index) => {
    const written = code.slice(names[index]?.start, names[index]?.end)
    return mark === '.' ? `[${written}]` : written
  })
}
