import { isIdentifier, layOut, newline, object, property, quote, type Layout } from './code.ts'
import type { Emitted, ModuleImport } from './module.ts'

const gap = newline + newline

export function toEsModule({ imports, statements, exports }: Emitted): Layout {
  const bySource = new Map<string, ModuleImport[]>()
  for (const entry of imports) bySource.set(entry.from, [...(bySource.get(entry.from) ?? []), entry])
  const head = [...bySource].map(([from, entries]) => {
    const [first] = entries
    if (entries.length === 1 && first?.name === 'default') return `import ${first.local} from ${quote(from)};`
    const names = entries.map(({ name, local }) =>
      name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`,
    )
    return `import ${object(names)} from ${quote(from)};`
  })
  const tail = [...exports].map(([name, local]) => (name === local ? name : `${local} as ${name}`))
  return layOut([head.join(newline), ...statements, `export ${object(tail)};${newline}`].join(gap))
}

/** The body of a function that takes the imports, in order, and returns the exports. */
export function toFunctionSource({ statements, exports }: Emitted): string {
  const result = object([...exports].map(([name, local]) => property(name, local)))
  return layOut(['"use strict";', ...statements, `return ${result};`].join(gap)).code
}
