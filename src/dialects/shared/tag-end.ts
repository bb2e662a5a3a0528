import { tokTypes, type TokenType } from 'acorn'
import { describeFault, TemplateParser, type SyntaxFault } from '../../compiler/analyze/parser.ts'
import type { Reporter } from '../../compiler/diagnostics/reporter.ts'

/** Reads tokens up to a closing mark that stands outside strings, templates and the brackets that it could close. */
class TagReader extends TemplateParser {
  private braces: TokenType[] = []
  private templates = 0
  private brackets = 0
  private closer: string

  constructor(input: string, closer: string) {
    super(input)
    this.closer = closer
  }

  private canClose(): boolean {
    if (this.templates) return false
    if (this.closer[0] === '}') return !this.braces.length
    return this.closer[0] !== ']' || !this.brackets
  }

  override readToken(code: number): void {
    const { input, pos, closer } = this
    if (this.canClose() && input.startsWith(closer, pos)) return this.finishToken(tokTypes.eof)
    // Neither the start of another tag nor half of `}}` is JavaScript, so this tag was left open.
    const isLeftOpen =
      input.startsWith('<%', pos) ||
      input.startsWith('[[=', pos) ||
      (closer === '}}' && input[pos] === '}' && this.canClose())
    if (isLeftOpen) this.pos = this.start = input.length
    return isLeftOpen ? this.finishToken(tokTypes.eof) : super.readToken(code)
  }

  override skipLineComment(skip: number): void {
    if (!this.canClose()) return super.skipLineComment(skip)
    const { input, closer } = this
    while (this.pos < input.length && !/[\n\r\u2028\u2029]/.test(input.charAt(this.pos))) {
      if (input.startsWith(closer, this.pos)) return
      this.pos++
    }
  }

  findEnd(): number {
    for (this.next(); this.type !== tokTypes.eof; this.next()) {
      const { type } = this
      if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) this.braces.push(type)
      if (type === tokTypes.dollarBraceL) this.templates++
      else if (type === tokTypes.braceR && this.braces.pop() === tokTypes.dollarBraceL) this.templates--
      else if (type === tokTypes.bracketL) this.brackets++
      else if (type === tokTypes.bracketR && this.brackets) this.brackets--
    }
    return this.start
  }
}

export interface OpenTag {
  start: number
  opener: string
  closer: string
  /** How to write the opener as text. */
  hint?: string
}

/** The offset of the mark that closes a tag of JavaScript. */
export function findTagEnd(source: string, tag: OpenTag, report: Reporter): number {
  const from = tag.start + tag.opener.length
  let fault: SyntaxFault | undefined
  report.count(tag.start)
  try {
    const end = from + new TagReader(source.slice(from), tag.closer).findEnd()
    if (end < source.length) return end
  } catch (error) {
    fault = error instanceof RangeError ? { reason: 'This is nested too deeply', position: 0 } : describeFault(error)
  }
  const closer = source.indexOf(tag.closer, from)
  const reopens = fault && source.slice(from + fault.position, closer).includes(tag.opener.slice(0, 2))
  if (fault && from + fault.position < closer && !reopens) {
    const fix = `Correct the JavaScript, or close the ${tag.opener} before it with ${tag.closer}. ${tag.hint ?? ''}`
    report.fail(from + fault.position, 'invalid-javascript', fault.reason, fix)
  }
  return report.fail(tag.start, 'unclosed-tag', tag.opener, tag.closer, tag.hint)
}
