// Code is put together as plain strings. Control characters in them stand for layout and source positions until
// `layOut` replaces them, and whatever comes from a template has its own control characters escaped.

export const newline = '\x05'

/** The code that follows stands for this offset in the template. */
export const at = (offset: number): string => `\x01${offset}\x02`

export function indent(statements: string[]): string {
  let code = '\x03'
  for (const statement of statements) code += newline + statement
  return `${code}\x04`
}

export const block = (statements: string[]): string => (statements.length ? `{${indent(statements)}${newline}}` : '{}')

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

// oxlint-disable no-control-regex
const controls = /[\0-\x08]/g
const needsCare = /[\\`$\0-\x1f\u2028\u2029\ufeff\ud800-\udfff]/
const unsafeText = /[\\`\0-\x08\n-\x1f\u2028\u2029\ufeff\p{Cs}]|\$(?=\{)/gu
// oxlint-enable no-control-regex

/** JavaScript from a template. A control character can only stand in a literal or a comment there. */
export const verbatim = (code: string): string => code.replace(controls, escapeUnit)

/** Text as it must be written between backticks. */
export const inBackticks = (text: string): string =>
  !text || !needsCare.test(text)
    ? text
    : text.replace(unsafeText, (unit) =>
        unit === '\n' ? '\\n' : '\\`$'.includes(unit) ? `\\${unit}` : escapeUnit(unit),
      )

export const quote = (text: string): string =>
  needsCare.test(text) || text.includes('"') ? JSON.stringify(text).replace(/[\u2028\u2029]/g, escapeUnit) : `"${text}"`

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name)

export const member = (object: string, key: string, optional = false): string =>
  isIdentifier(key) ? `${object}${optional ? '?.' : '.'}${key}` : `${object}${optional ? '?.' : ''}[${quote(key)}]`

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export const property = (key: string, value: string): string =>
  key === '__proto__'
    ? `[${quote(key)}]: ${value}`
    : key === value && isIdentifier(key)
      ? key
      : `${isIdentifier(key) ? key : quote(key)}: ${value}`

export const object = (entries: string[]): string => (entries.length ? `{ ${entries.join(', ')} }` : '{}')
