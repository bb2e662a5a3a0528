import { engineOf } from '../support/render.js'

/** The text of `t(key, values)` and the problems that compiling it reported. The call spells out each value's name. */
export function translated(locales, key, values = {}, { locale, computed, ...options } = {}) {
  const engine = engineOf('ejs', { locales, ...options })
  const fields = Object.keys(values).map((name) => `${JSON.stringify(name)}: values[${JSON.stringify(name)}]`)
  const source = `<%- t(${computed ? 'key' : JSON.stringify(key)}, { ${fields} }) %>`
  const text = engine.render(source, { key, values }, { locale })
  return { text, warnings: engine.warnings.map(({ code, problem }) => `${code}: ${problem}`) }
}

export const silently = (text) => ({ text, warnings: [] })
