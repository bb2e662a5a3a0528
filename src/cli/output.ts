import { basename, dirname, isAbsolute, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { writeModule } from '../compiler/compile.ts'
import { runtimeSpecifier, type ModuleImport } from '../compiler/emit/module.ts'
import { readText } from '../project/decode.ts'
import { resolveModule } from '../project/helpers/resolve.ts'
import { isRelative } from '../project/helpers/sources.ts'
import { runtimeFile } from '../project/module-ids.ts'
import { absolute, kindOf, real, relativeSpecifier, slash } from '../project/paths.ts'
import { createNativeTest } from '../node/helpers/native.ts'
import { facadeOf, toEsModule, withoutTypes } from '../project/helpers/formats.ts'
import { parseScript, replaceSpans, tryScript } from '../project/helpers/script.ts'
import { packageType, resolvePackage } from '../project/packages.ts'
import { Failure } from './command.ts'
import type { Compiled, Graph } from './graph.ts'
import type { Inputs } from './inputs.ts'

/** The files that `compile` will write, by their paths. */
export interface Output {
  files: Map<string, string>
  /** Adds a template's module and map, and what it needs of helpers and the runtime. `path` gives it its name. */
  add(template: Compiled, path?: string): void
}

/** Node reads a specifier as a URL. Spaces and accents may stay as they are. */
function urlFrom(module: string, target: string): string {
  const path = relativeSpecifier(module, target)
  return isRelative(path) ? path.replace(/[%#?\t\n\r]/g, encodeURIComponent) : pathToFileURL(target).href
}

/** The bundler that will read the module is not here to ask, so `@img/a.png` is its alias unless `@img` is a folder. */
function assetFrom(module: string, template: string, specifier: string): string {
  const [, first] = /^\.\/([@~$][^/]*)\//.exec(specifier) ?? []
  if (first && !kindOf(absolute(dirname(template), first))) return specifier.slice('./'.length)
  return relativeSpecifier(module, absolute(dirname(template), specifier))
}

export function createOutput(out: string, { base, paths }: Inputs, graph: Graph): Output {
  const files = new Map<string, string>()
  const sourceOf = new Map<string, string>()
  const names = new Map(paths.map((path) => [real(path), path]))
  const isNative = createNativeTest({ detectsModules: false })

  /** Where the module for a file is written. What lies above the inputs or in a package stays inside `out` too. */
  function outputPath(path: string, suffix = ''): string {
    const inside = slash(relative(base, path))
      .replace(/(?<=^|\/)\.\.(?=\/)/g, '_up')
      .replace(/(?<=^|\/)node_modules(?=\/)/g, '_packages')
      .replace(/^(\w):/, '_$1')
    const stem = absolute(out, inside + suffix)
    const target = stem + (packageType(dirname(stem)) === 'module' ? '.js' : '.mjs')
    const source = sourceOf.get(target) ?? path
    if (source !== path) throw new Failure(`${source} and ${path} would both be written to ${target}. Rename one.`)
    sourceOf.set(target, path)
    return target
  }

  const templatePath = ({ file, mode }: Compiled, path = names.get(file) ?? file): string =>
    outputPath(path, mode === 'string' ? '' : `.${mode}`)

  /** How a module imports the runtime: from the package if Node would find it, and otherwise from a copy. */
  function runtimeFor(module: string): string {
    if (resolvePackage(runtimeSpecifier, module)) return runtimeSpecifier
    const copy = outputPath(absolute(base, '_runtime'))
    if (!files.has(copy)) files.set(copy, readText(runtimeFile))
    return urlFrom(module, copy)
  }

  function importInCopy(specifier: string, file: string, copy: string): string {
    if (specifier === runtimeSpecifier) return runtimeFor(copy)
    const found = isRelative(specifier)
      ? resolveModule(specifier, dirname(file))
      : resolvePackage(specifier, file, 'node')
    if (!found || (!isRelative(specifier) && found === resolvePackage(specifier, copy, 'node'))) return specifier
    return urlFrom(copy, isRelative(specifier) ? scriptAt(found) : found)
  }

  /** Where Node can import a script from: its own place, or that of a facade or a converted copy. */
  function scriptAt(file: string): string {
    if (isNative(file) && !tryScript(file)?.isCommonJs) return file
    const copy = outputPath(file)
    if (files.has(copy)) return copy
    // Set first, for scripts that import each other.
    files.set(copy, '')
    files.set(copy, isNative(file) ? facadeOf(file, urlFrom(copy, file)) : convert(file, copy))
    return copy
  }

  function convert(file: string, copy: string): string {
    const script = withoutTypes(readText(file), file)
    const { code, imports } = script.isCommonJs ? parseScript(toEsModule(script, file), copy) : script
    return replaceSpans(code, imports, ({ specifier }) => JSON.stringify(importInCopy(specifier, file, copy)))
  }

  function importIn(template: Compiled, module: string, entry: ModuleImport): string {
    if (entry.from === runtimeSpecifier) return runtimeFor(module)
    const partial = graph.partialOf(entry)
    if (partial) return urlFrom(module, templatePath(partial))
    // Helpers come by their real paths, and assets as the template wrote them.
    if (isRelative(entry.from)) return assetFrom(module, template.file, entry.from)
    return isAbsolute(entry.from) ? urlFrom(module, scriptAt(entry.from)) : entry.from
  }

  return {
    files,
    add(template, path) {
      const module = templatePath(template, path)
      if (!template.result || files.has(module)) return
      const { unit, emitted } = template.result
      const imports = emitted.imports.map((entry) => ({ ...entry, from: importIn(template, module, entry) }))
      const { code, map } = writeModule(unit, { ...emitted, imports })
      files.set(module, `${code}//# sourceMappingURL=${encodeURIComponent(basename(module))}.map\n`)
      files.set(
        `${module}.map`,
        JSON.stringify({ ...map, file: basename(module), sources: map.sources.map((file) => urlFrom(module, file)) }),
      )
    },
  }
}
