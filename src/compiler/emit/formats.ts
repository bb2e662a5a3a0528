import { isIdentifier, newline, object, property, quote } from './code.ts'
import { layOut, type Layout } from './layout.ts'
import type { Emitted, ModuleImport } from './module.ts'

const gap = newline + newline

function writeImport(from: string, entries: ModuleImport[]): string {
  const first = entries[0]
  const whole = entries.find(({ name }) => name === '*')
  if (whole) {
    const rest = entries.filter((entry) => entry !== whole)
    return `import * as ${whole.local} from ${quote(from)};${rest.length ? newline + writeImport(from, rest) : ''}`
  }
  if (entries.length === 1 && first?.name === 'default') return `import ${first.local} from ${quote(from)};`
  const names = entries.map(({ name, local }) =>
    name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`,
  )
  return `import ${object(names)} from ${quote(from)};`
}

export function toEsModule({ imports, statements, exports }: Emitted): Layout {
  const bySource = new Map<string, ModuleImport[]>()
  for (const entry of imports) if (!bySource.get(entry.from)?.push(entry)) bySource.set(entry.from, [entry])
  let code = ''
  for (const [from, entries] of bySource) code += writeImport(from, entries) + newline
  for (const statement of statements) code += newline + statement + newline
  const names: string[] = []
  for (const [name, local] of exports) names.push(name === local ? name : `${local} as ${name}`)
  return layOut(`${code}${newline}export ${object(names)};${newline}`)
}

/** The body of a function that takes the imports, in order, and returns the exports. */
export function toFunctionSource({ statements, exports }: Emitted): Layout {
  const result = object([...exports].map(([name, local]) => property(name, local)))
  return layOut(['"use strict";', ...statements, `return ${result};`].join(gap))
}
