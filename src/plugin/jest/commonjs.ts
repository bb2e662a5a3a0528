import { parse, type ExportNamedDeclaration, type Identifier, type ImportDeclaration, type Literal } from 'acorn'
import { nameOf, replaceSpans } from '../../project/helpers/script.ts'

const quoted = (node: Identifier | Literal): string => JSON.stringify(nameOf(node))

function writeImport({ source, specifiers }: ImportDeclaration, isPartial: (specifier: string) => boolean): string {
  const required = `require(${source.raw})`
  const bindings = specifiers.map((specifier) => {
    const local = specifier.local.name
    if (specifier.type === 'ImportNamespaceSpecifier') return `${local} = { default: ${required} }`
    const name = specifier.type === 'ImportSpecifier' ? quoted(specifier.imported) : '"default"'
    // Templates may include each other, so a partial is looked up when it is called.
    if (isPartial(nameOf(source))) return `${local} = (...args) => ${required}[${name}](...args)`
    if (name === '"default"') return `${local} = ((all) => (all?.__esModule ? all.default : all))(${required})`
    return `${local} = ${required}[${name}]`
  })
  return `const ${bindings.join(', ')};`
}

/** `require` gives the function itself, and what a compiler makes of `import` finds it as `default`. */
function writeExports({ specifiers }: ExportNamedDeclaration): string {
  const all = specifiers.map(({ exported, local }) => `${quoted(exported)}: ${nameOf(local)}`)
  return `module.exports = ((all) => Object.assign(all.default, all))({ ${all.join(', ')} });`
}

/** A compiled template as CommonJS. All other code keeps its line and column, so the source map still holds. */
export function templateToCommonJs(code: string, isPartial: (specifier: string) => boolean): string {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  const statements = body.filter((node) => node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration')
  const converted = replaceSpans(code, statements, (node) => {
    const breaks = code.slice(node.start, node.end).replace(/[^\n]/g, '')
    return (node.type === 'ImportDeclaration' ? writeImport(node, isPartial) : writeExports(node)) + breaks
  })
  return `"use strict";${converted}`
}
