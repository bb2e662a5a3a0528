import { formatDate } from './shared/format-date.ts'
import { isString } from './shared/is-string.ts'
import { takeHash } from './shared/take-hash.ts'
import { text } from './shared/text.ts'
import { toDate } from './shared/to-date.ts'

export const date = (...args: unknown[]) => {
  const { parse } = takeHash(args)
  // A lone string is a pattern for the present moment.
  const [input, pattern] = args.length > 1 || (args.length && !isString(args[0])) ? args : [new Date(), ...args]
  const moment = toDate(input, args.length > 1 && parse)
  return isNaN(+moment) ? '' : formatDate(moment, text(pattern ?? 'yyyy-MM-dd HH:mm:ss'))
}
