import * as runtime from '../../runtime/index.ts'
import { toFunctionSource } from '../compiler/emit/formats.ts'
import { runtimeSpecifier, type Emitted, type ModuleImport } from '../compiler/emit/module.ts'

export type Exports = Record<string, Function>

const provided: ReadonlyMap<string, unknown> = new Map(Object.entries(runtime))

/** Runs the same code that a bundler would get, with its imports handed in. This needs `unsafe-eval` under a CSP. */
export function instantiate(emitted: Emitted, link: (entry: ModuleImport) => unknown): Exports {
  const values = emitted.imports.map((entry) =>
    entry.from === runtimeSpecifier ? provided.get(entry.name) : link(entry),
  )
  return new Function(...emitted.imports.map(({ local }) => local), toFunctionSource(emitted).code)(...values)
}
