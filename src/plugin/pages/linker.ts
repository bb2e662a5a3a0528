import { isBuiltin } from 'node:module'
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import type { Unit } from '../../compiler/dialect.ts'
import { runtimeSpecifier, type Emitted, type ModuleImport } from '../../compiler/emit/module.ts'
import type { Settings } from '../../compiler/settings.ts'
import { instantiate, type Instance } from '../../engine/instantiate.ts'
import { parsePartialImport } from '../../engine/partial-import.ts'
import type { Helpers } from '../../options/engine.ts'
import { addDependencies, noDependencies, type Dependencies } from '../../project/dependencies.ts'
import { resolvePackage } from '../../project/packages.ts'

export interface Sources {
  /** In the mode `async`, with imports that name real paths. */
  compile(
    file: string,
    dependencies: Dependencies,
    layout: Settings['layout'],
  ): Promise<{ unit: Unit; emitted: Emitted }>
  helpers(file: string): Promise<Helpers>
  warn(warning: Diagnostic): void
}

/** Gives a template that is ready to run with all its partials. `into` is filled after a failure too. */
export type Linker = (file: string, into: Dependencies, layout: Settings['layout']) => Promise<Instance>

interface Module {
  dependencies: Dependencies
  loading: Promise<{ instance: Instance; partials: string[] }>
}

/** The file of the partial that is imported, if it is one. In this mode every partial is async. */
function partialOf({ from }: ModuleImport): string | undefined {
  const { id, mode } = parsePartialImport(from)
  return mode === 'async' ? id : undefined
}

/** Compiles each template once, however many pages use it. */
export function createLinker(sources: Sources): Linker {
  const modules = new Map<string, Module>()
  const instances = new Map<string, Instance>()

  /** A partial is looked up when it is called, which lets templates include each other. */
  const callPartial =
    (file: string, name: string, reached: Set<Instance>) =>
    (...args: unknown[]): unknown => {
      const partial = instances.get(file)
      if (partial) reached.add(partial)
      return partial?.exports[name]?.(...args)
    }

  /** The module behind a script's `require(name)`. */
  async function loadRequired(name: string, file: string): Promise<Helpers> {
    const path = resolvePackage(name, file, 'node')
    if (isBuiltin(name)) return import(name)
    if (path && /\.[cm]?[jt]s$/.test(path)) return sources.helpers(path)
    throw new Error(
      `${file} requires "${name}", which is no script that can be found. In a page, write an asset's URL as it is.`,
    )
  }

  async function load(file: string, dependencies: Dependencies, layout: Settings['layout']): Module['loading'] {
    const { unit, emitted } = await sources.compile(file, dependencies, layout)
    for (const warning of unit.report.diagnostics) sources.warn(warning)
    const helpers = new Map<string, Helpers>()
    for (const entry of emitted.imports) {
      const { from, name } = entry
      if (from === runtimeSpecifier || partialOf(entry)) continue
      helpers.set(from, await (name === '*' ? loadRequired(from, file) : sources.helpers(from)))
    }
    const instance = instantiate(unit, emitted, (entry, reached) => {
      const partial = partialOf(entry)
      if (partial) return callPartial(partial, entry.name, reached)
      return entry.name === '*' ? helpers.get(entry.from) : helpers.get(entry.from)?.[entry.name]
    })
    if (layout === undefined) instances.set(file, instance)
    return { instance, partials: emitted.imports.flatMap((entry) => partialOf(entry) ?? []) }
  }

  async function reach(file: string, into: Dependencies, layout?: Settings['layout']): Module['loading'] {
    const dependencies = noDependencies()
    const key = JSON.stringify([file, layout])
    const module = modules.get(key) ?? { dependencies, loading: load(file, dependencies, layout) }
    modules.set(key, module)
    try {
      return await module.loading
    } finally {
      into.files.add(file)
      addDependencies(into, module.dependencies)
    }
  }

  return async (page, into, layout) => {
    const { instance, partials } = await reach(page, into, layout)
    const files = new Set(partials)
    for (const file of files) for (const partial of (await reach(file, into)).partials) files.add(partial)
    return instance
  }
}
