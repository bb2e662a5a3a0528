import { isIdentifier, newline, object, quote } from './code.ts'
import { layOut, type LaidOut } from './layout.ts'
import type { Emitted, ModuleImport } from './module.ts'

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

export function toEsModule({ imports, statements, exports }: Emitted): LaidOut {
  const bySource = new Map<string, ModuleImport[]>(imports.map(({ from }) => [from, []]))
  for (const entry of imports) bySource.get(entry.from)?.push(entry)
  let code = ''
  for (const [from, entries] of bySource) code += writeImport(from, entries) + newline
  for (const statement of statements) code += newline + statement + newline
  const names = [...exports].map(([name, local]) => (name === local ? name : `${local} as ${name}`))
  return layOut(`${code}${newline}export ${object(names)};${newline}`)
}
