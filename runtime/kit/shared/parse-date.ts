import { dateToken } from './date-token.ts'

/** Reads text laid out as a pattern in date-fns notation. Gives an invalid date if it does not fit. */
export const parseDate = (input: string, pattern: string): Date => {
  // Punctuation is escaped first, before the tokens bring in syntax of their own.
  const source = pattern
    .replace(/[$(-+.?[-^{-}]/g, '\\$&')
    .replace(dateToken, (token: string, quoted: string, letter: string | undefined, ordinal: string) => {
      if (!letter) return quoted.replaceAll("''", "'") || "'"
      const width = token.length - ordinal.length
      if (letter === 'E' || letter === 'a' || (letter === 'M' && width > 2)) return `(?<${letter}>[a-z]+)`
      if (letter === 'X' || letter === 'x') return '(?<X>Z|[+-]\\d\\d(?::?\\d\\d)?)'
      if (!'yMdHhmsS'.includes(letter)) throw new RangeError(`Unknown date token ${token}`)
      return `(?<${letter}>\\d{1,${width > 1 || letter === 'S' ? width : letter === 'y' ? 4 : 2}})${ordinal && '(?:st|nd|rd|th)?'}`
    })
  const found = new RegExp(`^${source}\\s*$`, 'i').exec(input)?.groups
  if (!found) return new Date(NaN)

  // Units above the largest one given are today's; those below it start from their beginning.
  const now = new Date()
  const { y, M, d, H, h, a, m = 0, s = 0, S = 0, X } = found
  let year = +(y ?? now.getFullYear())
  if (y && year < 100) year += Math.floor((now.getFullYear() + 49 - year) / 100) * 100
  const month = M
    ? (+M || 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(M.slice(0, 3).toLowerCase()) / 3 + 1) - 1
    : y
      ? 0
      : now.getMonth()
  const day = +(d ?? (y || M ? 1 : now.getDate()))
  const hours = h ? (+h % 12) + (/p/i.test(a ?? '') ? 12 : 0) : +(H ?? 0)
  const date = new Date(year, month, day, hours, +m, +s, Math.round(+`.${S}` * 1000))

  // Date rolls 31 April over to 1 May.
  if (date.getMonth() !== month || date.getDate() !== day || +(h ?? 0) > 12 || +m > 59 || +s > 59) return new Date(NaN)
  if (!X) return date
  const east = (X[0] === '-' ? -1 : 1) * (+X.slice(1, 3) * 60 + +X.slice(3).replace(':', ''))
  return new Date(Date.UTC(year, month, day, hours, +m - east, +s, date.getMilliseconds()))
}
