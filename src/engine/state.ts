import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import type { Settings } from '../compiler/settings.ts'
import type { EngineOptions, Helpers } from '../options/engine.ts'
import { groupWarnings } from './group-warnings.ts'
import { createCache } from './lru.ts'
import { createRegistry, type Registry } from './registry.ts'

/** What an engine keeps when it forgets what it compiled. */
export interface EngineState {
  options: EngineOptions
  cacheSize: number
  registry: Registry
  /** What the options that were given as objects add to the settings of each template. */
  settings: Partial<Settings>
  /** The objects of helpers, by what templates import them as. */
  modules: Map<string, Helpers>
  warn(warnings: Diagnostic[]): void
}

function logEachOnce(): EngineState['warn'] {
  const logged = createCache<void>(1000)
  return (warnings) => {
    for (const { message } of groupWarnings(warnings)) logged.get(message, '', () => console.warn(message))
  }
}

/** The options must have been checked. */
export function createEngineState(options: EngineOptions): EngineState {
  const { helpers, locales, onWarning, development = false, cacheSize = 500, dust: { chunks } = {} } = options
  const modules = new Map<string, Helpers>()
  const offer = (id: string, module: Helpers): Settings['helpers'] => {
    modules.set(id, module)
    return new Map(Object.keys(module).map((name) => [name, { from: id, name }]))
  }
  const settings: Partial<Settings> = {
    development,
    // Only a bundler can import an image.
    assets: false,
    ...(helpers && { helpers: offer('\0helpers', helpers) }),
    ...(chunks && { chunkHelpers: offer('\0chunks', chunks === true ? {} : chunks) }),
    ...(locales && { locales }),
  }
  const warn: EngineState['warn'] = onWarning
    ? (warnings) => warnings.forEach((warning) => onWarning(warning))
    : logEachOnce()
  return { options, cacheSize, registry: createRegistry(), settings, modules, warn }
}
