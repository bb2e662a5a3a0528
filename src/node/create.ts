import type { Mode } from '../compiler/settings.ts'
import { assembleEngine, type Engine as SourceEngine } from '../engine/engine.ts'
import type { Instance } from '../engine/instantiate.ts'
import { run, type Results } from '../engine/run.ts'
import { createEngineState } from '../engine/state.ts'
import { checkFileOptions, splitOptions, type EngineOptions, type FileOptions } from '../options/node.ts'
import { createViewEngine, type ViewEngine } from './express.ts'
import { createFiles } from './files.ts'

export interface Engine extends SourceEngine {
  /** A relative path is tried in the working folder, then in `root`. Its extension may be left out. */
  renderFile(path: string | URL, data?: object, options?: FileOptions): string
  renderFileAsync(path: string | URL, data?: object, options?: FileOptions): Promise<string>
  renderFileStream(path: string | URL, data?: object, options?: FileOptions): ReadableStream<Uint8Array>
  /** For `app.engine(extension, __express)`. */
  __express: ViewEngine
}

/** Compiles strings and files while the program runs. Engines share no state. */
export function createEngine(options: EngineOptions = {}): Engine {
  const parts = splitOptions(options)
  const state = createEngineState(parts.memory)
  const files = createFiles(state, parts.files)
  const renderer =
    <Key extends Mode>(mode: Key) =>
    (path: string | URL, data?: object, given: FileOptions = {}, callback?: unknown): Results[Key] => {
      const load = (): Instance => {
        // EJS takes one there, and code that is moved over would wait for it for ever.
        if (typeof callback === 'function')
          throw new TypeError('This function takes no callback. Use what it returns, or renderFileAsync.')
        checkFileOptions(given, '')
        return files.load(path, mode, { dialect: given.dialect })
      }
      return run(mode, load, data, { locale: given?.locale, data: given?.data })
    }
  return {
    ...assembleEngine(state, files),
    renderFile: renderer('string'),
    renderFileAsync: renderer('async'),
    renderFileStream: renderer('stream'),
    __express: createViewEngine(files),
  }
}

/** The functions of one engine with the default options. */
export const {
  render,
  renderAsync,
  renderStream,
  renderFile,
  renderFileAsync,
  renderFileStream,
  register,
  clear,
  __express,
} = createEngine()
