import { analyze } from '../compiler/analysis.ts'
import { compileUnit } from '../compiler/compile.ts'
import { TemplateError } from '../compiler/diagnostics/diagnostic.ts'
import type { ModuleImport } from '../compiler/emit/module.ts'
import { outlineOf, type Outline } from '../compiler/link/outline.ts'
import type { Mode, Settings } from '../compiler/settings.ts'
import { OptionError } from '../options/checks.ts'
import { instantiate, type Instance } from './instantiate.ts'
import { createCache } from './lru.ts'
import { parsePartialImport } from './partial-import.ts'
import type { Source } from './registry.ts'
import type { EngineState } from './state.ts'
import type { Opened, Store } from './store.ts'

/** Compiles templates to functions, links them and keeps them. */
export interface Loader {
  source(source: Source, mode: Mode): Instance
  stored(id: string, mode: Mode, layout?: Settings['layout']): Instance
}

export function createLoader(state: EngineState, store: Store): Loader {
  const { registry, modules, settings, warn } = state
  const cache = createCache<Instance>(state.cacheSize)
  const outlines = new Map<string, Outline | undefined>()
  const label = (id: string): string => registry.byId(id)?.name ?? store.label(id)

  function open(source: Source, isStored: boolean, mode: Mode, layout?: Settings['layout']): Opened {
    const names = isStored ? {} : { filename: source.name, label: source.name }
    // In a file, `./menu` must not be read as beside a registered name, so the registry is not told which file asks.
    const from = isStored ? { ...source, name: '' } : source
    return store.open(source, isStored, { ...settings, ...names, mode, layout }, (host) => registry.host(host, from))
  }

  function openId(id: string, mode: Mode, layout?: Settings['layout']): Opened {
    const registered = registry.byId(id)
    return open(registered ?? store.read(id), !registered, mode, layout)
  }

  function outline(id: string): Outline | undefined {
    if (outlines.has(id)) return outlines.get(id)
    try {
      const { unit, dialect } = openId(id, 'async')
      outlines.set(id, outlineOf(analyze(unit, dialect)))
    } catch (error) {
      // The template reports its own faults when it is reached. A file that is no template has no outline.
      if (!(error instanceof TemplateError || error instanceof OptionError)) throw error
      outlines.set(id, undefined)
    }
    return outlines.get(id)
  }

  /** The value of one import of the template `file`. */
  function link({ from, name }: ModuleImport, file: string, reached: Set<Instance>): unknown {
    // A script's `require(name)`. It is loaded when it is read, since the data may bring a `require` of its own.
    if (name === '*')
      return {
        get default(): unknown {
          return store.require(from, file)
        },
      }
    const helpers = modules.get(from) ?? store.helpers(from)
    if (helpers) return helpers[name]
    const { id, mode } = parsePartialImport(from)
    // A partial is compiled when it is first reached, which also lets templates include each other.
    let partial: Function | undefined
    function reach(): Function | undefined {
      const instance = cache.get(id, mode, () => build(id, openId(id, mode)))
      reached.add(instance)
      return instance.exports[name]
    }
    return (...args: unknown[]) => (partial ??= reach())?.(...args)
  }

  function build(id: string, { unit, dialect }: Opened): Instance {
    const emitted = compileUnit(unit, dialect, { id, outline, label })
    warn(unit.report.diagnostics)
    return instantiate(unit, emitted, (entry, reached) => link(entry, unit.settings.filename, reached))
  }

  /** A page that is new may need partials that are new. */
  function refresh(): void {
    outlines.clear()
    store.refresh()
  }

  return {
    source: (source, mode) =>
      cache.get(source.text, `${mode} ${source.choice} ${source.name}`, () => {
        refresh()
        return build('', open(source, false, mode))
      }),
    stored: (id, mode, layout) =>
      cache.get(id, layout === undefined ? mode : `${mode} ${JSON.stringify(layout)}`, () => {
        refresh()
        return build(id, openId(id, mode, layout))
      }),
  }
}
