// What these give is valid in JSON too. It has no character that could end a script, start an entity in a handler or
// an escape in a `javascript:` URL.

const code = (mark: string): string => '\\u' + mark.charCodeAt(0).toString(16).padStart(4, '0')

/** For text that JSON or Dust's `j` has made fit for a string already, so quotes and backslashes stay. */
const finish = (encoded: string): string => encoded.replace(/[<>&%$`\u2028\u2029]/g, code)

/** The characters of a string, a template literal or a comment. */
export const scriptString = (value: unknown): string =>
  // oxlint-disable-next-line no-control-regex
  `${value ?? ''}`.replace(/[\0-\x1f"'`\\<>&%$*\u2028\u2029\ud800-\udfff]/gu, code)

/** The same after text such as `</` or `&`, which any letter could complete. */
export const scriptCodes = (value: unknown): string => `${value ?? ''}`.replace(/[^]/g, code)

export const jsonValue = (value: unknown): string => finish(JSON.stringify(value) ?? 'null').replace(/'/g, code)

/** A space keeps `a -{b}` from becoming `a --1`. In an object literal, a plain `"__proto__"` would set the prototype. */
export const scriptValue = (value: unknown): string =>
  typeof value == 'number' || typeof value == 'bigint'
    ? `${value}${typeof value == 'bigint' ? 'n' : ''}`.replace(/^-/, ' -')
    : jsonValue(value).replace(/([{,])("__proto__"):/g, '$1[$2]:')

/** For the result of a filter that makes JSON. Dust gives its filters no empty value. */
export const encodedValue = (json: unknown): string =>
  json && typeof json == 'string' ? finish(json) : jsonValue(json)

/** For the result of Dust's `j`, which leaves all but strings as they are. JSON has no `\'`. */
export const encodedString = (text: unknown): string =>
  typeof text == 'string'
    ? finish(text).replace(/\\[^]/g, (pair) => (pair == "\\'" ? code("'") : pair))
    : scriptString(text)

/** The end of a name, as in `chart{id}`. */
export const scriptName = (value: unknown): string => {
  const name = `${value ?? ''}`
  if (/[^\w$]/.test(name)) throw new Error(`${JSON.stringify(name)} cannot be printed in the name of a variable.`)
  return name
}
