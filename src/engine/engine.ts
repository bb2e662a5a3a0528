import type { Call } from '../../runtime/index.ts'
import { analyze } from '../compiler/analyze.ts'
import { compileUnit } from '../compiler/compile.ts'
import { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { groupWarnings } from '../compiler/diagnostics/group.ts'
import type { Dialect, Host, Unit } from '../compiler/dialect.ts'
import type { Emitted, ModuleImport } from '../compiler/emit/module.ts'
import { outlineOf, type Outline } from '../compiler/passes/outline.ts'
import type { Mode, Settings } from '../compiler/settings.ts'
import { loadedDialect } from '../dialects/all.ts'
import { chooseDialect } from '../dialects/choose.ts'
import { dialectByExtension, dialectNames, extensionOf, familyOf, type DialectChoice } from '../dialects/names.ts'
import { emptyHost, namedHost } from '../named-host.ts'
import { OptionError, toSettings } from '../options.ts'
import { createUnit } from '../unit.ts'
import { instantiate, type Exports } from './instantiate.ts'
import { createCache } from './lru.ts'
import {
  checkRenderOptions,
  checkSourceOptions,
  type EngineOptions,
  type RenderOptions,
  type SourceOptions,
} from './options.ts'

export interface Engine {
  render(source: string, data?: object, options?: RenderOptions): string
  renderAsync(source: string, data?: object, options?: RenderOptions): Promise<string>
  renderStream(source: string, data?: object, options?: RenderOptions): ReadableStream<Uint8Array>
  /** Makes a template a partial of this name, which data may choose too. */
  register(name: string, source: string, options?: SourceOptions): void
  /** Forgets what was compiled. Registered templates stay. */
  clear(): void
}

/** What the engine adds to the compilation of any template. */
export interface Additions {
  settings: Partial<Settings>
  host(others: Host, choice: DialectChoice): Host
}

/** Where templates and helpers come from that were not handed to the engine. */
export interface Store {
  open(source: string, choice: DialectChoice, additions: Additions): { unit: Unit; dialect: Dialect }
  /** `id` is the specifier that the store's host gave. */
  compile(id: string, additions: Additions): { unit: Unit; emitted: Emitted }
  /** A helper that the store's settings named; `undefined` for any other import. */
  helper(from: string, name: string): unknown
  clear(): void
}

export interface Core extends Engine {
  /** Renders a template of the store. */
  run<Key extends Mode>(mode: Key, id: string, data: object | undefined, call: Call): Results[Key]
}

interface Results {
  string: string
  async: Promise<string>
  stream: ReadableStream<Uint8Array>
}

// No path starts with these.
const [registeredPrefix, helpersId, chunkHelpersId] = ['\0registered/', '\0helpers', '\0chunks']

const failing: { [Key in Mode]: (error: unknown) => Results[Key] } = {
  string(error) {
    throw error
  },
  async: (error) => Promise.reject(error),
  stream: (error) => new ReadableStream({ start: (controller) => controller.error(error) }),
}

function start<Key extends Mode>(mode: Key, load: () => Exports, data: object | undefined, call: Call): Results[Key] {
  try {
    return load().default?.(data, call)
  } catch (error) {
    return failing[mode](error)
  }
}

function logOnce(): (warning: Diagnostic) => void {
  const logged = createCache<true>(1000)
  return ({ message }) => logged.get(message, () => (console.warn(message), true))
}

/** The options must have been checked. */
export function createCore(options: EngineOptions, store?: Store): Core {
  const { helpers, locales, development = false, dust: { chunks } = {} } = options
  const cache = createCache<Exports>(options.cacheSize ?? 500)
  const registered = new Map<string, { source: string; choice: DialectChoice }>()
  const objects = new Map([
    [helpersId, helpers],
    [chunkHelpersId, typeof chunks === 'object' ? chunks : undefined],
  ])
  const namesIn = (id: string): Map<string, string> =>
    new Map(Object.keys(objects.get(id) ?? {}).map((name) => [name, id]))
  const settings = {
    development,
    assets: false,
    ...(helpers && { helpers: namesIn(helpersId) }),
    ...(locales && { locales }),
    ...(chunks && { chunkHelpers: namesIn(chunkHelpersId) }),
  }
  const log = logOnce()

  function choiceOf(name: string, given: SourceOptions): DialectChoice {
    const choice = given.dialect ?? dialectByExtension(name) ?? options.dialect
    if (!choice) throw new OptionError(`The option \`dialect\` is needed here: one of ${dialectNames.join(', ')}.`)
    return choice
  }

  const additions = (own: Partial<Settings>): Additions => ({
    settings: { ...settings, ...own },
    host(others, choice) {
      const get = (name: string): ReturnType<Host['find']> => {
        const found = registered.get(name)
        return (
          found && {
            id: registeredPrefix + name,
            specifier: registeredPrefix + name,
            kin: familyOf(found.choice) === familyOf(choice),
          }
        )
      }
      return namedHost({ names: () => registered.keys(), get, text: (name) => registered.get(name)?.source }, others)
    },
  })

  function open(source: string, choice: DialectChoice, filename: string, mode: Mode): ReturnType<Store['open']> {
    const added = additions({ filename, label: filename, mode })
    if (store) return store.open(source, choice, added)
    const all = toSettings(options, { filename, escape: options.escape ?? true, ...added.settings })
    return {
      unit: createUnit(source, all, added.host(emptyHost, choice)),
      dialect: chooseDialect(choice, source, loadedDialect),
    }
  }

  const label = (id: string): string => id.replace(registeredPrefix, '')

  function outline(id: string): Outline | undefined {
    const found = registered.get(label(id))
    try {
      const opened = found && open(found.source, found.choice, label(id), 'async')
      return opened && outlineOf(analyze(opened.unit, opened.dialect))
    } catch (error) {
      if (error instanceof TemplateError) return undefined
      throw error
    }
  }

  function link({ from, name }: ModuleImport): unknown {
    const helper = objects.has(from) ? objects.get(from)?.[name] : store?.helper(from, name)
    if (helper !== undefined) return helper
    // A partial is compiled when it is first reached, which also lets templates include each other.
    const [id, mode] = from.endsWith('?async')
      ? [from.slice(0, -'?async'.length), 'async' as const]
      : [from, 'string' as const]
    return (...args: unknown[]) => load(id, mode)[name]?.(...args)
  }

  function finish({ unit, emitted }: ReturnType<Store['compile']>): Exports {
    const { diagnostics } = unit.report
    for (const warning of options.onWarning ? diagnostics : groupWarnings(diagnostics))
      (options.onWarning ?? log)(warning)
    return instantiate(emitted, link)
  }

  function build(source: string, choice: DialectChoice, id: string, mode: Mode): Exports {
    const { unit, dialect } = open(source, choice, label(id), mode)
    return finish({ unit, emitted: compileUnit(unit, dialect, { id, outline, label }) })
  }

  const load = (id: string, mode: Mode): Exports =>
    cache.get(`${mode} ${id}`, () => {
      const found = id.startsWith(registeredPrefix) && registered.get(label(id))
      if (found) return build(found.source, found.choice, id, mode)
      if (!store) throw new Error(`Unknown partial "${label(id)}"`)
      return finish(store.compile(id, additions({ mode })))
    })

  const renderer =
    <Key extends Mode>(mode: Key) =>
    (source: string, data?: object, given: RenderOptions = {}): Results[Key] => {
      const compiled = (): Exports => {
        if (typeof source !== 'string') throw new TypeError('render() takes the source of a template as a string.')
        checkRenderOptions(given, '')
        const { filename = 'template' } = given
        const choice = choiceOf(filename, given)
        return cache.get(`${mode}\0${choice}\0${filename}\0${source}`, () => build(source, choice, filename, mode))
      }
      return start(mode, compiled, data, { locale: given?.locale })
    }

  return {
    render: renderer('string'),
    renderAsync: renderer('async'),
    renderStream: renderer('stream'),
    run: (mode, id, data, call) => start(mode, () => load(id, mode), data, call),
    register(name, source, given = {}) {
      if (typeof name !== 'string' || typeof source !== 'string')
        throw new TypeError('register() takes a name and the source of a template, both as strings.')
      checkSourceOptions(given, '')
      const entry = { source, choice: choiceOf(name, given) }
      registered.set(name, entry)
      if (dialectByExtension(name)) registered.set(name.slice(0, -extensionOf(name).length), entry)
      cache.clear()
    },
    clear() {
      cache.clear()
      store?.clear()
    },
  }
}
