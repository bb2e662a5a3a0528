import { dirname } from 'node:path'
import { parse, type AnyNode } from 'acorn'
import { childrenOf, stringOf } from '../compiler/analyze/tree.ts'
import { toList } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import { readText } from './decode.ts'
import { needsStripping, resolveModule, stripTypes } from './helper-modules.ts'

export const typedFilter = /\.(?:[cm]?ts|[jt]sx)$/i

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier)

export function helperSpecifiers({ helpers, dust: { chunks } = {} }: Options): string[] {
  return [...toList(helpers), ...(typeof chunks === 'boolean' ? [] : toList(chunks))]
}

export const helperModules = (options: Options, cwd: string): string[] =>
  helperSpecifiers(options).flatMap((specifier) => resolveModule(specifier, cwd) ?? [])

function importsOf(file: string): string[] {
  const nodes: AnyNode[] = []
  try {
    const source = readText(file)
    const code = needsStripping(file) ? stripTypes(source, file) : source
    nodes.push(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }))
  } catch {
    // The bundler reports a module that cannot be read.
  }
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  return nodes.flatMap((node) => ('source' in node && node.source ? (stringOf(node.source) ?? []) : []))
}

/** The modules of helpers, and every script that they reach by relative imports. */
export function findHelperSources(options: Options, cwd: string): Set<string> {
  const files = new Set(helperModules(options, cwd))
  for (const file of files) {
    for (const specifier of importsOf(file).filter(isRelative)) {
      const found = resolveModule(specifier, dirname(file))
      if (found && /\.[cm]?[jt]sx?$/i.test(found)) files.add(found)
    }
  }
  return files
}

function isJavaScript(code: string): boolean {
  try {
    return !!parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  } catch {
    return false
  }
}

/**
 * Leaves alone what another plugin or loader has compiled. That code parses is not enough to go by: so do `f<T>(x)`
 * and the import of a type.
 */
export const stripUnlessDone = (code: string, file: string): string =>
  code !== readText(file) && isJavaScript(code) ? code : stripTypes(code, file)
