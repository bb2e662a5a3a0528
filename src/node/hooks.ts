import { writeSync } from 'node:fs'
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { writeModule } from '../compiler/compile.ts'
import { groupWarnings } from '../compiler/diagnostics/group.ts'
import { runtimeSpecifier } from '../compiler/emit/module.ts'
import type { Mode } from '../compiler/settings.ts'
import { loadedDialect } from '../dialects/all.ts'
import { needsStripping, resolveModule } from '../project/helper-modules.ts'
import { findHelperSources, isRelative } from '../project/helper-sources.ts'
import { moduleId, parseId, runtimeFile } from '../project/module-ids.ts'
import type { Options } from '../options/project.ts'
import { absolute, kindOf, real } from '../project/paths.ts'
import { createProject, type Project } from '../project/project.ts'
import { readSyntax } from './helpers/syntax.ts'
import { isDevelopment } from '../options/node.ts'
import { resolvePackage } from './packages.ts'

// Node keeps one instance of this module for each call of register().
let project: Project
let helperSources: Set<string>
const warned = new Set<string>()

const toUrl = (file: string): string => pathToFileURL(file).href

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? real(fileURLToPath(url)) : undefined

export const initialize: InitializeHook<Options> = (options) => {
  project = createProject(options, process.cwd(), loadedDialect)
  helperSources = findHelperSources(options, project.cwd)
}

/** What a bundler would find for a path that is no correct URL: one with a bare `#` or `%`, or with no extension. */
function findAsBundler(specifier: string, parent: string): string | undefined {
  const helper = helperSources.has(parent) && resolveModule(specifier, dirname(parent))
  if (helper) return toUrl(helper)
  const { file, query } = parseId(specifier)
  const path = real(absolute(dirname(parent), file))
  return kindOf(path) === 'file' && project.dialectOf(path) ? toUrl(path) + query : undefined
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === runtimeSpecifier) return { url: toUrl(runtimeFile), shortCircuit: true }
  try {
    return await next(specifier, context)
  } catch (error) {
    const parent = isRelative(specifier) && fileOf(context.parentURL)
    const url = parent && findAsBundler(specifier, parent)
    if (!url) throw error
    return { url, shortCircuit: true }
  }
}

function compile(file: string, mode: Mode): string {
  const settings = { mode, development: isDevelopment(), assets: false }
  const attempt = (): ReturnType<Project['compile']> =>
    project.compile(file, { settings, specifier: toUrl, resolve: resolvePackage })
  let compiled: ReturnType<Project['compile']>
  try {
    compiled = attempt()
  } catch {
    // A template that is imported late may need files that were not there when their folders were read.
    project.refresh()
    compiled = attempt()
  }
  const { code, map, warnings } = writeModule(compiled.unit, compiled.emitted)
  for (const { message } of groupWarnings(warnings)) {
    // The console of the hooks' thread may not be flushed before the program ends.
    if (!warned.has(message)) writeSync(2, `${message}\n`)
    warned.add(message)
  }
  const encoded = Buffer.from(JSON.stringify({ ...map, sources: [toUrl(file)] })).toString('base64')
  return `${code}//# sourceMappingURL=data:application/json;base64,${encoded}\n`
}

export const load: LoadHook = (url, context, next) => {
  const file = fileOf(url)
  if (!file) return next(url, context)
  const { mode, isAsset } = moduleId(file, new URL(url).search)
  if (!isAsset && project.dialectOf(file)) return { format: 'module', source: compile(file, mode), shortCircuit: true }
  const helper = helperSources.has(file) ? readSyntax(file) : undefined
  if (helper && (needsStripping(file) || (helper.isModule && context.format !== 'module')))
    return { format: 'module', source: helper.code, shortCircuit: true }
  return next(url, context)
}
