import { dirname } from 'node:path'
import { namesIn } from '../../compiler/analyze/scope.ts'
import { commonJsExports, type KnownValue } from './commonjs-exports.ts'
import { isScript, resolveModule } from './resolve.ts'
import { failAt, nameOf, readScript, tryScript, type Script } from './script.ts'
import { isValue } from './typescript.ts'

/** `inside` holds the files on the way here, and `read` gains each file that is read. */
function moduleExports(script: Script, read: Set<string>, inside: string[]): string[] {
  return script.program.body.filter(isValue).flatMap((node): string[] => {
    if (node.type === 'ExportDefaultDeclaration') return ['default']
    if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers } = node
      const declared = declaration && namesIn(declaration.type === 'VariableDeclaration' ? declaration : declaration.id)
      return [...(declared ?? []), ...specifiers.filter(isValue).map(({ exported }) => exported)].map(nameOf)
    }
    if (node.type !== 'ExportAllDeclaration') return []
    if (node.exported) return [nameOf(node.exported)]
    const target = resolveModule(String(node.source.value), dirname(script.file))
    if (target) return [...knownValueOf(target, read, inside).names].filter((name) => name !== 'default')
    const fix = `Name the helpers instead: export { a, b } from ${node.source.raw}.`
    return failAt(script, node.start, `Cannot find ${node.source.raw} to list its exports.`, fix)
  })
}

function knownValueOf(file: string, read: Set<string>, outer: string[]): KnownValue {
  if (outer.includes(file)) return { names: new Set(), isObject: true }
  read.add(file)
  const [script, inside] = [readScript(file), [...outer, file]]
  if (!script.isCommonJs) return { names: new Set(moduleExports(script, read, inside)), isObject: true }
  const follow = (specifier: string): KnownValue | undefined => {
    const target = resolveModule(specifier, dirname(file))
    return target && isScript(target) && tryScript(target) ? knownValueOf(target, read, inside) : undefined
  }
  // Most packages that it requires are its tools, and large. They are read only if it hands one on as it is.
  const local = commonJsExports(script, (specifier) => (specifier.startsWith('.') ? follow(specifier) : undefined))
  return local.names.size || outer.length ? local : commonJsExports(script, follow)
}

/** `module.exports = { default() {} }`, where `default` is a name like any other. */
export function hasDefaultKey(file: string): boolean {
  if (!readScript(file).isCommonJs) return false
  const { names, isObject } = knownValueOf(file, new Set(), [])
  return isObject && names.has('default') && !names.has('__esModule')
}

/** A script's exports. CommonJS has `default` when `module.exports` may be a function. `read` gains the files read. */
export function exportsOf(file: string, read = new Set<string>()): string[] {
  const { names, isObject } = knownValueOf(file, read, [])
  return [...new Set([...names, ...(isObject ? [] : ['default'])])].filter((name) => name !== '__esModule')
}
