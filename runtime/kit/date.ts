import { formatDate } from './shared/format-date.ts'
import { isString } from './shared/is-string.ts'
import { takeHash } from './shared/take-hash.ts'
import { text } from './shared/text.ts'
import { toDate } from './shared/to-date.ts'

export const date = (...args: unknown[]) => {
  const { parse } = takeHash(args)
  // A lone string is a pattern for the present moment, unless it is empty or a date as JSON writes one.
  const isPattern = isString(args[0]) && !/^(\d{4}-\d\d|$)/.test(`${args[0]}`)
  const [input, pattern] = args.length > 1 || (args.length && !isPattern) ? args : [new Date(), ...args]
  const moment = toDate(input, args.length > 1 && parse)
  return isNaN(+moment) ? '' : formatDate(moment, text(pattern ?? 'yyyy-MM-dd HH:mm:ss'))
}
