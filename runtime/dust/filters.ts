const escapes: Record<string, string> = {
  '\r': 'r',
  '\n': 'n',
  '\f': 'f',
  '\t': 't',
  '\u2028': 'u2028',
  '\u2029': 'u2029',
}

export const dustJsString = (value: unknown): unknown =>
  typeof value == 'string'
    ? value.replace(/[\\/"'\r\n\f\t\u2028\u2029]/g, (mark) => `\\${escapes[mark] ?? mark}`)
    : value

export const dustJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[<\u2028\u2029]/g, (mark) => `\\${escapes[mark] ?? 'u003c'}`)

export const dustParseJson = (value: string): unknown => JSON.parse(value)

export const dustUri = (value: string): string => encodeURI(value)

export const dustUriComponent = (value: string): string => encodeURIComponent(value)
