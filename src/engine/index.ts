import { shape } from '../options.ts'
import { createCore, type Engine } from './engine.ts'
import { engineChecks, type EngineOptions } from './options.ts'

export { raw } from '../../runtime/index.ts'
export { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
export type { RenderOptions, SourceOptions } from './options.ts'
export type { Engine, EngineOptions }

/** Compiles templates while the program runs. Engines share no state. */
export function createEngine(options: EngineOptions = {}): Engine {
  shape(engineChecks)(options, '')
  const { render, renderAsync, renderStream, register, clear } = createCore(options)
  return { render, renderAsync, renderStream, register, clear }
}

/** The functions of an engine with the default options. */
export const { render, renderAsync, renderStream, register, clear } = createEngine()
