import type { Dialect, Host, Unit } from '../compiler/dialect.ts'
import type { Settings } from '../compiler/settings.ts'
import { loadedDialect } from '../dialects/all.ts'
import { chooseDialect } from '../dialects/choose.ts'
import { createUnit } from '../dialects/unit.ts'
import { toSettings } from '../options/common.ts'
import type { EngineOptions, Helpers } from '../options/engine.ts'
import { emptyHost } from './named-host.ts'
import type { Source } from './registry.ts'

export interface Opened {
  unit: Unit
  dialect: Dialect
}

/** Where the templates and helpers come from that were not handed to the engine. */
export interface Store {
  /** The template behind an id that the store's host gave. Its name is that id. */
  read(id: string): Source
  /** `settings` are laid over the store's own, and `wrap` goes around its host. `isStored`: `read` gave it. */
  open(source: Source, isStored: boolean, settings: Partial<Settings>, wrap: (host: Host) => Host): Opened
  /** `undefined` unless `from` is a module of helpers that the store's settings named. */
  helpers(from: string): Helpers | undefined
  /** What a script's `require(name)` gives in that file. */
  require(name: string, file: string): unknown
  label(id: string): string
  /** Forgets what it has read. */
  refresh(): void
}

export const emptyStore = (options: EngineOptions): Store => ({
  read(id) {
    throw new Error(`Unknown partial "${id}"`)
  },
  open({ name, text, choice }, _isStored, settings, wrap) {
    const all = toSettings(options, { filename: name, escape: options.escape ?? true, ...settings })
    return { unit: createUnit(text, all, wrap(emptyHost)), dialect: chooseDialect(choice, text, loadedDialect) }
  },
  helpers: () => undefined,
  require(name) {
    throw new Error(`This engine reads no files, so it cannot require "${name}". Pass the module in the data.`)
  },
  label: (id) => id,
  refresh() {},
})
