import { createRequire } from 'node:module'
import { Parser, type AnyNode, type Program } from 'acorn'
import { childrenOf } from '../../compiler/analyze/tree.ts'
import { createReporter } from '../../compiler/diagnostics/reporter.ts'
import { isRecord } from '../../options/checks.ts'

// The libraries are loaded only for projects that need them.
const require = createRequire(import.meta.url)

export const typedFilter = /\.(?:[cm]?ts|[jt]sx)$/i

export const needsStripping = (file: string): boolean => typedFilter.test(file)

export function nodesIn(root: AnyNode): AnyNode[] {
  const nodes = [root]
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  return nodes
}

/** Whether a statement of TypeScript leaves anything behind once its types are gone. */
export function isValue(node: unknown): boolean {
  if (!isRecord(node) || node.declare || node.exportKind === 'type') return false
  if (node.type === 'TSModuleDeclaration') return isValue(node.body)
  if (node.type === 'TSModuleBlock') return [node.body].flat().some(isValue)
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return isValue(node.declaration)
  return !['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction'].includes(`${node.type}`)
}

/** Syntax that takes a compiler, since it is more than a type to be removed. */
export interface Unstrippable {
  what: 'a namespace' | 'a decorator'
  offset: number
  /** With its types. */
  program: Program
}

function parseTyped(source: string, file: string): Program | undefined {
  const { tsPlugin }: typeof import('@sveltejs/acorn-typescript') = require('@sveltejs/acorn-typescript')
  try {
    const parser = Parser.extend(tsPlugin({ jsx: /x$/i.test(file) }))
    return parser.parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true })
  } catch {
    // Whoever reads the file next reports the fault.
    return undefined
  }
}

const namespaceStart = /(?<![\w$.])(?:namespace|module)\s+[^\s=]/

export function findUnstrippable(source: string, file: string): Unstrippable | undefined {
  const program = (source.includes('@') || namespaceStart.test(source)) && parseTyped(source, file)
  if (!program) return undefined
  const namespace = program.body
    .map((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || node)
    .find((node) => `${node.type}` === 'TSModuleDeclaration' && isValue(node))
  if (namespace) return { what: 'a namespace', offset: namespace.start, program }
  const [decorator] = nodesIn(program).flatMap((node) => ('decorators' in node && node.decorators) || [])
  return isRecord(decorator) ? { what: 'a decorator', offset: Number(decorator.start), program } : undefined
}

export function transpile(source: string, transforms: import('sucrase').Transform[]): string {
  const { transform }: typeof import('sucrase') = require('sucrase')
  return transform(source, { transforms, disableESTransforms: true }).code
}

/** JavaScript on the same lines. Sucrase would delete a namespace without a word, and leave a decorator in. */
export function stripTypes(source: string, file: string): string {
  const found = findUnstrippable(source, file)
  if (found) {
    createReporter(source, file).fail(
      found.offset,
      'invalid-helpers',
      `Nothing here compiles ${found.what}: the types of helpers are only removed.`,
      "Write it as plain functions and objects, or compile this file with your bundler's TypeScript loader or plugin, or with tsc.",
    )
  }
  return transpile(source, /x$/i.test(file) ? ['typescript', 'jsx'] : ['typescript'])
}
