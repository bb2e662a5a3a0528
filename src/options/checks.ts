import { nearest } from '../compiler/diagnostics/nearest.ts'
import { dialectNames } from '../dialects/table.ts'

/** Throws if the value is not what the option takes. `name` is the option's dotted path. */
export type Check = (value: unknown, name: string) => void

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp)

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

export const isOneOrMany = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) ? value.every(test) : test(value)

export const toList = <Item>(value: Item | Item[] | undefined): Item[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value]

function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'this array'
  return isRecord(value) ? 'this object' : String(value)
}

export class OptionError extends TypeError {
  override name = 'OptionError'
}

export const expecting =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, name) => {
    if (!test(value)) throw new OptionError(`The option \`${name}\` must be ${expected}, not ${show(value)}.`)
  }

export const oneOf = (...allowed: readonly string[]): Check =>
  expecting(`one of ${allowed.map(show).join(', ')}`, (value) => allowed.some((option) => option === value))

export const boolean = expecting('true or false', (value) => typeof value === 'boolean')
export const text = expecting('a string', isText)
export const texts = (what: string): Check =>
  expecting(`${what} or an array of them`, (value) => isOneOrMany(value, isText))
export const names = expecting('an array of names', (value) => Array.isArray(value) && value.every(isText))
export const anyString = expecting('a string', (value) => typeof value === 'string')
export const record = expecting('an object', isRecord)
export const dialect = oneOf(...dialectNames)

export const dialectNeeded = (): OptionError =>
  new OptionError(`The option \`dialect\` is needed here: one of ${dialectNames.join(', ')}.`)

/** An option that is `undefined` counts as not given. */
export const givenEntries = (value: unknown, name: string): [string, unknown][] => {
  if (!isRecord(value))
    throw new OptionError(`${name ? `The option \`${name}\`` : 'The options'} must be an object, not ${show(value)}.`)
  return Object.entries(value).filter(([, item]) => item !== undefined)
}

export const recordOf =
  (check: Check): Check =>
  (value, name) => {
    for (const [key, item] of givenEntries(value, name)) check(item, `${name}.${key}`)
  }

function unknownOption(path: string, key: string, known: string[]): OptionError {
  const meant = nearest(key, known)
  const hint = meant ? `Did you mean \`${meant}\`?` : `Known: ${known.join(', ')}.`
  return new OptionError(`Unknown option \`${path}\`. ${hint}`)
}

/** Checks an object that may have these keys and no others. */
export const shape =
  (checks: Record<string, Check>): Check =>
  (value, name) => {
    for (const [key, item] of givenEntries(value, name)) {
      const path = name ? `${name}.${key}` : key
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined
      if (!check) throw unknownOption(path, key, Object.keys(checks))
      check(item, path)
    }
  }
