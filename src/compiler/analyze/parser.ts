import { Parser, tokTypes, type Options, type Program } from 'acorn'
import { limits } from '../diagnostics/limits.ts'

// The hooks that acorn offers to plugins but leaves out of its types.
declare module 'acorn' {
  interface Parser {
    pos: number
    start: number
    type: TokenType
    reservedWords: RegExp
    reservedWordsStrict: RegExp
    reservedWordsStrictBind: RegExp
    context: unknown[]
    raise(position: number, message: string): never
    catchStackOverflow<Result>(run: () => Result): Result
    parseMaybeAssign(forInit: unknown, errors: unknown, after: unknown): unknown
    next(): void
    readToken(code: number): void
    finishToken(type: TokenType): void
    skipLineComment(skip: number): void
  }
}

const options: Options = { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true, allowHashBang: false }

/** Strict, as the emitted module is, except that `package`, `public` and the like can name data. */
export class TemplateParser extends Parser {
  constructor(input: string) {
    super(options, input)
    this.reservedWordsStrict = this.reservedWords = /^(?:enum|await)$/
    this.reservedWordsStrictBind = /^(?:enum|await|eval|arguments)$/
  }

  /** acorn's own runs a regular expression while the stack is still full, and compiling that can end the process. */
  override catchStackOverflow<Result>(run: () => Result): Result {
    return run()
  }
}

export const [tooDeep, tooLong] = ['Too deeply nested', 'Too many tokens']

/** Stops while there is still stack and memory to spare. A level of a template takes up to three brackets and two expressions. */
class ProgramParser extends TemplateParser {
  private tokens = 0
  private expressions = 0

  override next(): void {
    if (++this.tokens > limits.tokens) this.raise(this.start, tooLong)
    if (this.context.length > limits.nesting * 3 + 20) this.raise(this.start, tooDeep)
    super.next()
  }

  override parseMaybeAssign(forInit: unknown, errors: unknown, after: unknown): unknown {
    if (++this.expressions > limits.nesting * 2 + 50) this.raise(this.start, tooDeep)
    const node = super.parseMaybeAssign(forInit, errors, after)
    this.expressions--
    return node
  }
}

export function parseProgram(text: string): Program {
  const parser = new ProgramParser(text)
  try {
    return parser.parse()
  } catch (error) {
    // Chains of operators, and of `else if`, nest without brackets.
    if (error instanceof RangeError) parser.raise(parser.start, tooDeep)
    throw error
  }
}

export interface SyntaxFault {
  reason: string
  position: number
}

export function describeFault(error: unknown): SyntaxFault {
  if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) throw error
  return { reason: error.message.replace(/ \(\d+:\d+\)$/, ''), position: error.pos }
}

export interface Token {
  /** Empty for one that cannot be read, which is then the last. */
  text: string
  /** The mark itself for punctuation, and else a word such as `name` or `template`. */
  label: string
  start: number
}

/** The tokens of some code, without its comments. */
export function tokensOf(code: string): Token[] {
  const reader = new TemplateParser(code)
  const tokens: Token[] = []
  try {
    for (reader.next(); reader.type !== tokTypes.eof; reader.next()) {
      tokens.push({ text: code.slice(reader.start, reader.pos), label: reader.type.label, start: reader.start })
    }
  } catch (error) {
    // Parsing the whole program reports it.
    tokens.push({ text: '', label: 'fault', start: describeFault(error).position })
  }
  return tokens
}
