import type { Mode } from '../compiler/settings.ts'
import { dialectByExtension, type DialectChoice } from '../dialects/table.ts'
import { dialectNeeded } from '../options/checks.ts'
import { checkRenderOptions, checkSourceOptions, type RenderOptions, type SourceOptions } from '../options/engine.ts'
import type { Instance } from './instantiate.ts'
import type { Loader } from './loader.ts'
import { run, type Results } from './run.ts'
import type { EngineState } from './state.ts'

export interface Engine {
  render(source: string, data?: object, options?: RenderOptions): string
  renderAsync(source: string, data?: object, options?: RenderOptions): Promise<string>
  renderStream(source: string, data?: object, options?: RenderOptions): ReadableStream<Uint8Array>
  /** Makes a template a partial of this name, which data may choose too. */
  register(name: string, source: string, options?: SourceOptions): void
  /** Forgets what was compiled. Registered templates stay. */
  clear(): void
}

/** What an engine needs from its surroundings: in Node, the files. */
export interface Backing {
  loader(): Loader
  clear(): void
  /** The language that the options give a name. Default: by its extension. */
  dialectOf?(name: string): DialectChoice | undefined
}

export function assembleEngine(state: EngineState, { loader, clear, dialectOf = dialectByExtension }: Backing): Engine {
  function choiceOf(name: string | undefined, given: SourceOptions): DialectChoice {
    const choice = given.dialect ?? (name === undefined ? undefined : dialectOf(name)) ?? state.options.dialect
    if (!choice) throw dialectNeeded()
    return choice
  }

  const renderer =
    <Key extends Mode>(mode: Key) =>
    (text: string, data?: object, given: RenderOptions = {}): Results[Key] => {
      const load = (): Instance => {
        if (typeof text !== 'string') throw new TypeError('render() takes the source of a template as a string.')
        checkRenderOptions(given, '')
        return loader().source(
          { name: given.filename ?? 'template', text, choice: choiceOf(given.filename, given) },
          mode,
        )
      }
      return run(mode, load, data, { locale: given?.locale, data: given?.data })
    }

  return {
    render: renderer('string'),
    renderAsync: renderer('async'),
    renderStream: renderer('stream'),
    register(name, text, given = {}) {
      if (typeof name !== 'string' || typeof text !== 'string')
        throw new TypeError('register() takes a name and the source of a template, both as strings.')
      checkSourceOptions(given, '')
      if (state.registry.add({ name, text, choice: choiceOf(name, given) })) clear()
    },
    clear,
  }
}
