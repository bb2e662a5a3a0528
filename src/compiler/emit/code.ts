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
const unsafeText = /[\\`\0-\x08\v-\x1f\u2028\u2029\ufeff\p{Cs}]|\$(?=\{)/gu
// oxlint-enable no-control-regex

/** JavaScript from a template. A control character can only stand in a literal or a comment there. */
export const verbatim = (code: string): string => code.replace(controls, escapeUnit)

/** Lines of code are broken at about this length. Source positions count too, so it is generous. */
export const lineWidth = 110

/** Text as a literal. A long one keeps its line breaks, so that it reads as it does in the template. */
export function textLiteral(text: string): string {
  // Tools look for source map comments line by line, without parsing.
  if (text.length < lineWidth / 2 || !text.includes('\n') || /\/[/*][#@]/.test(text)) return quote(text)
  return `\`${text.replace(unsafeText, (unit) => ('\\`$'.includes(unit) ? `\\${unit}` : escapeUnit(unit)))}\``
}

export function quote(text: string): string {
  if (!needsCare.test(text) && !text.includes('"')) return `"${text}"`
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, escapeUnit)
  return text.includes('"') && !text.includes("'") ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json
}

/** Joins the items, and goes on in a new, indented line whenever one is full. */
export function fillLines(items: string[], separator: string): string {
  let [code, width, isBroken] = ['', 0, false]
  for (const [index, item] of items.entries()) {
    const breaks = index > 0 && width + item.length > lineWidth
    code += !index ? item : breaks ? `${separator}${isBroken ? '' : '\x03'}${newline}${item}` : `${separator} ${item}`
    width = (breaks ? 0 : width) + item.length + 3
    isBroken ||= breaks
  }
  return isBroken ? `${code}\x04` : code
}

/** A function in the list brings its own line breaks. */
export const argumentList = (args: string[]): string =>
  `(${args.some((arg) => arg[0] === '(' && arg.length > lineWidth) ? args.join(', ') : fillLines(args, ',')})`

export const arrow = (parameters: string, body: string): string =>
  `(${parameters}) =>${body[0] !== '{' && body.length > lineWidth ? indent([body]) : ` ${body}`}`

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

export const object = (entries: string[]): string => (entries.length ? `{ ${fillLines(entries, ',')} }` : '{}')
