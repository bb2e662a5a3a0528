import type { Dialect } from '../../compiler/dialect.ts'
import { lower } from './lower.ts'
import { parse } from './parse.ts'
import type { Flavour } from './syntax.ts'

export const specials: ReadonlyMap<string, string> = new Map(
  Object.entries({ s: ' ', n: '\n', r: '\r', lb: '{', rb: '}' }),
)

export const dustFamily = (extension: string, flavour: Flavour): Dialect => ({
  extensions: [extension],
  parse: (unit) => lower(unit, flavour, parse(unit, flavour)),
})

export const dust = dustFamily('.dust', {
  specials,
  relaxed: false,
  params: 'below',
  keysAreNames: false,
  wholePaths: false,
})
