import { parseArgs } from 'node:util'
import { nearest } from '../compiler/diagnostics/nearest.ts'
import { dialectNames } from '../dialects/table.ts'
import { dialect as checkDialect } from '../options/checks.ts'
import { UsageError, type Command, type Flag, type Invocation } from './command.ts'
import { optionFlags, toFlagName, toOptions } from './option-flags.ts'

export function unknownName(what: string, name: string, known: string[]): UsageError {
  const meant = nearest(name, known)
  return new UsageError(`Unknown ${what} ${name}.${meant ? ` Did you mean ${meant}?` : ''}`)
}

function parse(args: string[], flags: Map<string, Flag>): { positionals: string[]; given: Map<string, string[]> } {
  const options = Object.fromEntries(
    [...flags].map(([name, { takes, short }]) => [
      name,
      { type: takes ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  )
  // An option may be written as the plugin spells it: --defaultLocale.
  const spelled = args.map((arg) => arg.replace(/^--[a-z]+[A-Z]\w*/, toFlagName))
  // The strict mode of parseArgs suggests no flag, and its messages speak of its own interface.
  const { tokens, positionals } = parseArgs({ args: spelled, options, strict: false, tokens: true })
  const known = [...flags.keys()].map((name) => `--${name}`)
  const given = new Map<string, string[]>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const flag = flags.get(name)
    if (!flag) throw unknownName('flag', rawName, known)
    // In `--out --strict`, parseArgs takes the second flag for the value of the first.
    if (flag.takes && (!value || (!inlineValue && /^-./.test(value))))
      throw new UsageError(`${rawName} needs a value: ${rawName} <${flag.takes}>.`)
    if (!flag.takes && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    given.set(name, [...(given.get(name) ?? []), value ?? ''])
  }
  return { positionals, given }
}

export function toInvocation(command: Command, args: string[]): Invocation {
  const { positionals, given } = parse(args, new Map(Object.entries({ ...optionFlags, ...command.flags })))
  const dialect = given.get('dialect')?.at(-1)
  if (dialect) checkDialect(dialect, 'dialect')
  return {
    positionals,
    options: toOptions(given),
    dialect: dialectNames.find((name) => name === dialect),
    values: (flag) => given.get(flag) ?? [],
  }
}
