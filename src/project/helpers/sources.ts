import { dirname } from 'node:path'
import { parse } from 'acorn'
import { toList } from '../../options/checks.ts'
import type { Options } from '../../options/project.ts'
import { readText } from '../decode.ts'
import { isScript, resolveModule } from './resolve.ts'
import { filesOf, findEntries } from './entries.ts'
import { tryScript } from './script.ts'
import { stripTypes } from './typescript.ts'

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier)

export function helperSpecifiers({ helpers, dust: { chunks } = {} }: Options): string[] {
  return [...toList(helpers), ...(typeof chunks === 'boolean' ? [] : toList(chunks))]
}

export const helperModules = (options: Options, cwd: string): string[] =>
  findEntries(helperSpecifiers(options), cwd).flatMap(filesOf)

/** The installed packages of helpers that templates import by name. */
export const helperPackages = (options: Options, cwd: string): string[] =>
  findEntries(helperSpecifiers(options), cwd).flatMap((entry) =>
    entry.kind === 'module' && entry.file.includes('/node_modules/') ? (entry.package ?? []) : [],
  )

/** These scripts, and every script that they reach by relative imports. */
export function withImports(scripts: string[]): Set<string> {
  const files = new Set(scripts)
  for (const file of files) {
    for (const { specifier } of tryScript(file)?.imports ?? []) {
      const found = isRelative(specifier) && resolveModule(specifier, dirname(file))
      if (found && isScript(found)) files.add(found)
    }
  }
  return files
}

export const findHelperSources = (options: Options, cwd: string): Set<string> =>
  withImports(helperModules(options, cwd))

function parsesAsModule(code: string): boolean {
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
  code !== readText(file) && parsesAsModule(code) ? code : stripTypes(code, file)
