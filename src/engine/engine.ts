import type { Mode } from '../compiler/settings.ts'
import { dialectByExtension, dialectNames, type DialectChoice } from '../dialects/table.ts'
import { OptionError } from '../options/checks.ts'
import { checkRenderOptions, checkSourceOptions, type RenderOptions, type SourceOptions } from '../options/engine.ts'
import type { Context } from './context.ts'
import type { Instance } from './instantiate.ts'
import type { Loader } from './loader.ts'
import { run, type Results } from './run.ts'

export interface Engine {
  render(source: string, data?: object, options?: RenderOptions): string
  renderAsync(source: string, data?: object, options?: RenderOptions): Promise<string>
  renderStream(source: string, data?: object, options?: RenderOptions): ReadableStream<Uint8Array>
  /** Makes a template a partial of this name, which data may choose too. */
  register(name: string, source: string, options?: SourceOptions): void
  /** Forgets what was compiled. Registered templates stay. */
  clear(): void
}

/** What an engine needs from the place that it runs in. */
export interface Backing {
  loader(): Loader
  clear(): void
  /** The language that the options give a name. Default: by its extension. */
  dialectOf?(name: string): DialectChoice | undefined
}

export function assembleEngine(context: Context, { loader, clear, dialectOf = dialectByExtension }: Backing): Engine {
  function choiceOf(name: string | undefined, given: SourceOptions): DialectChoice {
    const choice = given.dialect ?? (name === undefined ? undefined : dialectOf(name)) ?? context.options.dialect
    if (!choice) throw new OptionError(`The option \`dialect\` is needed here: one of ${dialectNames.join(', ')}.`)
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
      if (context.registry.add({ name, text, choice: choiceOf(name, given) })) clear()
    },
    clear,
  }
}
