/** Where JavaScript stands in a `script` element or an event handler: in code, or in what this mark opened. */
export type ScriptState = 'code' | '"' | "'" | '`' | '/' | '//' | '/*'

const openers: ScriptState[] = ['"', "'", '`', '/', '//', '/*']

const marks: Record<ScriptState, RegExp> = {
  code: /["'`]|\/[/*]?/g,
  '"': /\\[^]|["\n]/g,
  "'": /\\[^]|['\n]/g,
  '`': /\\[^]|`/g,
  '/': /\\[^]|\[(?:\\.|[^\\\]\n]){0,200}\]|[/\n]/g,
  '//': /[\r\n]/g,
  '/*': /\*\//g,
}

/** Only a parser can be sure that a slash opens a regular expression, but what stands before it nearly always tells. */
const expectsValue = (code: string, at: number): boolean =>
  /(?:[(,=:[!&|?{;]|\breturn)$/.test(code.slice(Math.max(0, at - 40), at).trimEnd())

export function advanceScript(from: ScriptState, code: string): ScriptState {
  let state = from
  for (let at = 0; ;) {
    const pattern = marks[state]
    pattern.lastIndex = at
    const found = pattern.exec(code)
    if (!found) return state
    const [mark] = found
    at = pattern.lastIndex
    if (state !== 'code') state = mark[0] === '\\' || mark[0] === '[' ? state : 'code'
    else if (mark !== '/' || expectsValue(code, found.index)) state = openers.find((open) => open === mark) ?? state
  }
}
