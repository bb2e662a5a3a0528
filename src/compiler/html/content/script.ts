/** Where JavaScript stands, in a `script` element, an event handler or a `javascript:` URL. */
export interface ScriptContent {
  language: 'script'
  syntax: 'js' | 'json' | 'url'
  /** In code, or in what this mark opened: `/[` is a class in a regular expression. `lost`: only a parser could tell. */
  mode: 'code' | '"' | "'" | '`' | '/' | '/[' | '//' | '/*' | 'lost'
  /** The token before, which tells a division from a regular expression. `control` is `if` and its like. */
  last: 'operator' | 'value' | 'control' | 'dot' | 'unknown'
  /** The code ends in a name or a number, with no space after it. */
  isInWord: boolean
  /** The open brackets, as far as one of them matters: `$` for `${`, `f` for that of a call, `c` for that of an `if`, `?` for one that may be. */
  open: string
  /** The start of a mark, which the next text may complete. */
  held: string
}

type Mode = ScriptContent['mode']

export const startScript = (syntax: ScriptContent['syntax'], mode: Mode = 'code'): ScriptContent => ({
  language: 'script',
  syntax,
  mode,
  last: 'operator',
  isInWord: false,
  open: '',
  held: '',
})

/** The group matches a mark that the end of the text cuts short. */
const marks: Record<Mode, RegExp> = {
  code: /(\/$|<(?:!-?)?$)|["'`(){}]|\/[/*]?|<!--|(?<![\w$\])][ \t]?)-->/g,
  '"': /(\\$)|\\\r?[^]|["\r\n]/g,
  "'": /(\\$)|\\\r?[^]|['\r\n]/g,
  '`': /([\\$]$)|\\[^]|`|\$\{/g,
  '/': /(\\$)|\\[^]|[[/\r\n]/g,
  '/[': /(\\$)|\\[^]|[\]\r\n]/g,
  '//': /[\r\n\u2028\u2029]/g,
  '/*': /(\*$)|\*\//g,
  lost: /(?!)/g,
}

const beforeValue =
  /^(?:break|case|continue|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void)$/

/** Deeper than real code goes, so that a loop which opens a bracket in each round comes to rest. */
const deepest = 40

function lastToken(code: string, before: ScriptContent['last']): ScriptContent['last'] {
  const end = code.trimEnd().slice(-24)
  if (!end) return before
  const word = /[\p{ID_Continue}$#]+$/u.exec(end)?.[0]
  const isStep = /(?:\+\+|--)$/.test(end)
  if (isStep) return lastToken(end.slice(0, -2), before) === 'value' ? 'value' : 'operator'
  if (!word) return end.endsWith(']') ? 'value' : /(?<!\.)\.$/.test(end) ? 'dot' : 'operator'
  if (lastToken(end.slice(0, -word.length), before === 'dot' ? before : 'value') === 'dot') return 'value'
  if (/^(?:if|for|while|with)$/.test(word)) return 'control'
  return beforeValue.test(word) ? 'operator' : /^(?:await|of|yield)$/.test(word) ? 'unknown' : 'value'
}

function readBracket(script: ScriptContent, mark: string): void {
  const { open, last } = script
  if (mark === '(' || mark === '{') {
    const kind =
      mark === '{' ? mark : last === 'control' ? 'c' : last === 'unknown' ? '?' : last === 'value' ? 'f' : mark
    if (open || kind === 'c' || kind === '?' || script.syntax === 'url') script.open += kind
    if (open.length > deepest) script.mode = 'lost'
    script.last = 'operator'
    return
  }
  const kind = open.at(-1)
  script.open = open.slice(0, -1)
  if (kind === '$') script.mode = '`'
  // A brace may end a block or an object.
  script.last = kind === 'c' ? 'operator' : mark === '}' || kind === '?' ? 'unknown' : 'value'
}

function readCodeMark(script: ScriptContent, mark: string): void {
  if (mark === '"' || mark === "'" || mark === '`' || mark === '//' || mark === '/*') script.mode = mark
  else if (mark === '<!--') script.mode = '//'
  else if (mark === '-->' || (mark === '/' && script.last === 'unknown')) script.mode = 'lost'
  else if (mark !== '/') readBracket(script, mark)
  else if (script.last === 'operator') script.mode = mark
  else script.last = 'operator'
}

function readInnerMark(script: ScriptContent, mark: string): void {
  if (mark[0] === '\\') return
  if (mark === '${') script.open += '$'
  if (script.mode !== '//' && script.mode !== '/*') script.last = mark === '${' ? 'operator' : 'value'
  script.mode = mark === '[' ? '/[' : mark === ']' ? '/' : 'code'
}

/** A browser drops line breaks from a URL, and reads `%27` as a quote, before it runs it. */
function decodeUrl(text: string): [code: string, rest: string] {
  const rest = /%[\da-f]?$/i.exec(text.slice(-2))?.[0] ?? ''
  const whole = text.slice(0, text.length - rest.length).replace(/[\t\n\r]/g, '')
  return [whole.replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))), rest]
}

export function readScript(from: ScriptContent, more: string): ScriptContent {
  const [code, rest] = from.syntax === 'url' ? decodeUrl(from.held + more) : [from.held + more, '']
  const script = { ...from, held: rest }
  for (let at = 0; at < code.length;) {
    const pattern = marks[script.mode]
    pattern.lastIndex = at
    const found = pattern.exec(code)
    if (script.mode === 'code') script.last = lastToken(code.slice(at, found?.index), script.last)
    if (!found) break
    at = pattern.lastIndex
    if (found[1]) script.held = found[1] + rest
    else if (script.mode === 'code') readCodeMark(script, found[0])
    else readInnerMark(script, found[0])
  }
  if (code) script.isInWord = script.mode === 'code' && script.last === 'value' && /[\w$]$/.test(code.slice(-1))
  return script
}

/** Where a value would stand that is printed next: in code, a held `/` is then no start of a comment. */
export const modeOfValue = (script: ScriptContent): Mode =>
  script.mode === 'code' && script.held ? readScript(script, ' ').mode : script.mode
