import { createEngineState } from './state.ts'
import { assembleEngine, type Engine } from './engine.ts'
import { createLoader, type Loader } from './loader.ts'
import { checkEngineOptions, type EngineOptions } from '../options/engine.ts'
import { emptyStore } from './store.ts'

/** Compiles templates while the program runs. Engines share no state. */
export function createEngine(options: EngineOptions = {}): Engine {
  checkEngineOptions(options)
  const state = createEngineState(options)
  let loader: Loader | undefined
  return assembleEngine(state, {
    loader: () => (loader ??= createLoader(state, emptyStore(options))),
    clear: () => void (loader = undefined),
  })
}

/** The functions of an engine with the default options. */
export const { render, renderAsync, renderStream, register, clear } = createEngine()
