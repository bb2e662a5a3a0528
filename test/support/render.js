import { createEngine } from '../../src/entries/engine.ts'

/** An engine of one dialect with the partials registered. Its warnings are collected in `warnings`. */
export function engineOf(dialect, { partials = {}, ...options } = {}) {
  const warnings = []
  const engine = createEngine({ dialect, onWarning: (warning) => warnings.push(warning), ...options })
  for (const [name, source] of Object.entries(partials)) engine.register(name, source)
  return { ...engine, warnings }
}

export const renderer = (dialect) => (source, data, options) => engineOf(dialect, options).render(source, data)

/** The error that `run` throws. */
export function thrown(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}
