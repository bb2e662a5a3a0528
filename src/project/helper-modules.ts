import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { parse, type Program } from 'acorn'
import { describeFault } from '../compiler/analyze/parser.ts'
import { namesIn } from '../compiler/analyze/scope.ts'
import { createReporter } from '../compiler/diagnostics/reporter.ts'
import type { HelperExport } from '../compiler/settings.ts'
import { OptionError } from '../options/checks.ts'
import { readText } from './decode.ts'
import type { Dependencies } from './dependencies.ts'
import { absolute, kindOf, real } from './paths.ts'

const suffixes = ['', '.ts', '.js', '.mts', '.mjs', '.tsx', '.jsx', '/index.ts', '/index.js']

export function resolveModule(specifier: string, folder: string): string | undefined {
  const path = absolute(folder, specifier)
  // TypeScript sources import each other under the names of their outputs.
  const local = [...suffixes.map((suffix) => path + suffix), path.replace(/\.(m?)js$/, '.$1ts')].find(
    (file) => kindOf(file) === 'file',
  )
  if (local) return real(local)
  try {
    return real(createRequire(`${folder}/`).resolve(specifier))
  } catch {
    return undefined
  }
}

export const needsStripping = (file: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/i.test(file)

/** JavaScript on the same lines. The library is loaded only for projects that need it. */
export function stripTypes(source: string, file: string, toCommonJs = false): string {
  const { transform }: typeof import('sucrase') = createRequire(import.meta.url)('sucrase')
  const transforms = [
    'typescript' as const,
    ...(/x$/i.test(file) ? ['jsx' as const] : []),
    ...(toCommonJs ? ['imports' as const] : []),
  ]
  return transform(source, { transforms, disableESTransforms: true }).code
}

function parseModule(file: string): Program {
  let source = readText(file)
  try {
    if (needsStripping(file)) source = stripTypes(source, file)
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module' })
  } catch (error) {
    const { reason, position } = describeFault(error)
    return createReporter(source, file).fail(
      position,
      'invalid-helpers',
      `${reason}.`,
      'Correct this module of helpers.',
    )
  }
}

function exportsOf(file: string, seen: Set<string>): string[] {
  if (seen.has(file)) return []
  seen.add(file)
  return parseModule(file).body.flatMap((node): string[] => {
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) return [node.exported.type === 'Identifier' ? node.exported.name : String(node.exported.value)]
      const target = resolveModule(String(node.source.value), dirname(file))
      if (target) return exportsOf(target, seen)
      const fix = `Name the helpers instead: export { a, b } from ${node.source.raw}.`
      return createReporter(readText(file), file).fail(
        node.start,
        'invalid-helpers',
        `Cannot find ${node.source.raw} to list its exports.`,
        fix,
      )
    }
    if (node.type !== 'ExportNamedDeclaration') return []
    const { declaration, specifiers } = node
    const declared = declaration
      ? namesIn(declaration.type === 'VariableDeclaration' ? declaration : declaration.id)
      : []
    return [...declared, ...specifiers.map(({ exported }) => exported)].map((name) =>
      name.type === 'Identifier' ? name.name : String(name.value),
    )
  })
}

/** The file of each helper, found by reading the modules, never by running them. A later module wins. */
export function readHelpers(
  specifiers: string[],
  cwd: string,
  option: string,
  dependencies: Dependencies,
): Map<string, HelperExport> {
  const helpers = new Map<string, HelperExport>()
  for (const specifier of specifiers) {
    const file = resolveModule(specifier, cwd)
    if (!file)
      throw new OptionError(`The option \`${option}\` names "${specifier}", but there is no such module in ${cwd}.`)
    const seen = new Set<string>()
    try {
      const names = exportsOf(file, seen).filter((name) => name !== 'default')
      for (const name of names) helpers.set(name, { from: file, name })
      if (!names.length && /\bexports\b|\bdefault\b/.test(readText(file))) {
        createReporter(readText(file), file).fail(
          0,
          'invalid-helpers',
          'This module has no named exports.',
          'Write each helper as `export function name`.',
        )
      }
    } finally {
      for (const read of seen) dependencies.files.add(read)
    }
  }
  return helpers
}
