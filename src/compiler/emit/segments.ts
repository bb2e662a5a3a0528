import { block, fillLines, indent, isIdentifier, lineWidth, textLiteral } from './code.ts'
import { lazy, read, type Frame, type Site } from './site.ts'

/** A piece of output, or a statement between two runs of pieces. */
export type Segment =
  | { type: 'text'; text: string }
  /** With `isString`, the code gives a string and is safe beside `+`. Any other value is converted. */
  | { type: 'value'; code: string; isString?: boolean }
  /** One of two texts. */
  | { type: 'choice'; test: string; yes: string; no: string }
  | { type: 'statement'; code: string }
  /** Statements with declarations of their own, which need braces unless nothing follows them. `asBody` is the same for the start of a function. */
  | { type: 'scope'; statements: string[]; asBody?: Segment[] }
  /** A statement that starts a body, and writes no output. */
  | { type: 'prologue'; code: string }

export const text = (value: string): Segment => ({ type: 'text', text: value })

export const value = (code: string, isString?: boolean): Segment => ({ type: 'value', code, isString })

export const statement = (code: string): Segment => ({ type: 'statement', code })

export const scoped = (declarations: string[], rest: string[] = [], asBody?: Segment[]): Segment => ({
  type: 'scope',
  asBody,
  statements: declarations.concat(rest),
})

export const prologue = (code: string): Segment => ({ type: 'prologue', code })

const isPiece = ({ type }: Segment): boolean => type === 'text' || type === 'value' || type === 'choice'

export const isInline = (segments: Segment[]): boolean => segments.every(isPiece)

/** Text up to this long moves into both arms of a choice beside it: a concatenation less, for a few bytes more. */
const longestShared = 16

/** A template literal converts by `toString`, where `+` would try `valueOf` first. */
function toOperands(run: Segment[]): string[] {
  const operands: string[] = []
  let pending = ''
  const flush = (): void => {
    if (pending) operands.push(textLiteral(pending))
    pending = ''
  }
  for (let index = 0; index < run.length; index++) {
    const segment = run[index]
    if (segment?.type === 'text') pending += segment.text
    else if (segment?.type === 'value') {
      flush()
      operands.push(segment.isString ? segment.code : `\`\${${segment.code}}\``)
    } else if (segment?.type === 'choice') {
      if (pending.length > longestShared) flush()
      const next = run[index + 1]
      const after = next?.type === 'text' && next.text.length <= longestShared ? next.text : ''
      const [yes, no] = [segment.yes, segment.no].map((arm) => textLiteral(pending + arm + after))
      operands.push(`(${segment.test} ? ${yes} : ${no})`)
      pending = ''
      if (after) index++
    }
  }
  flush()
  return operands
}

/** One expression for a run of pieces. It gives a string. */
export const concatenate = (run: Segment[]): string => fillLines(toOperands(run), ' +') || '""'

/** The same, safe beside any operator. */
export function concatenateAsOperand(run: Segment[]): string {
  const operands = toOperands(run)
  return operands.length > 1 ? `(${fillLines(operands, ' +')})` : (operands[0] ?? '""')
}

const textOf = (segments: Segment[]): string | undefined =>
  segments.every((segment) => segment.type === 'text') ? segments.map((segment) => segment.text).join('') : undefined

/** A conditional between two runs of pieces. `test` must be safe before `?`. */
export function conditional(test: string, body: Segment[], otherwise: Segment[]): Segment {
  const [yes, no] = [textOf(body), textOf(otherwise)]
  if (yes !== undefined && no !== undefined) return { type: 'choice', test, yes, no }
  const arms = [`? ${concatenate(body)}`, `: ${concatenate(otherwise)}`]
  const isLong = arms.reduce((width, arm) => width + arm.length, test.length) > lineWidth
  return value(`(${test}${isLong ? indent(arms) : ` ${arms.join(' ')}`})`, true)
}

/** To a parser a long sum is a deep nest, so none gets too long. */
const longestRun = 100

function splitRuns(segments: Segment[]): (Segment[] | string)[] {
  const parts: (Segment[] | string)[] = []
  let run: Segment[] | undefined
  for (const segment of segments) {
    if (segment.type === 'text' && !segment.text) continue
    if (!isPiece(segment)) run = undefined
    if (segment.type === 'statement' || segment.type === 'prologue') parts.push(segment.code)
    else if (segment.type === 'scope' && segment !== segments.at(-1)) parts.push(block(segment.statements))
    else if (segment.type === 'scope') for (const code of segment.statements) parts.push(code)
    else if (run && run.length < longestRun) run.push(segment)
    else parts.push((run = [segment]))
  }
  return parts
}

function append(site: Site, part: Segment[] | string): string {
  if (typeof part === 'string') return part
  const html = concatenate(part)
  return site.frame.streaming ? `${read(site.frame.write)}(${html});` : `${site.module.variable('out')} += ${html};`
}

export const toStatements = (site: Site, segments: Segment[]): string[] =>
  splitRuns(segments).map((part) => append(site, part))

export const toBlock = (site: Site, segments: Segment[]): string => block(toStatements(site, segments))

export function newFrame({ module }: Pick<Site, 'module'>, streaming = false): Frame {
  return {
    temporaries: new Set(),
    write: lazy(module.variable('write')),
    pace: lazy(module.variable('pace')),
    streaming,
  }
}

export const declareTemporaries = ({ temporaries }: Frame): string[] =>
  temporaries.size ? [`let ${[...temporaries].join(', ')};`] : []

/** The body of an arrow function that returns what the segments render. */
export function toFunctionBody(site: Site, given: Segment[]): string {
  const { frame, module } = site
  const [end, before] = [given.at(-1), given.slice(0, -1)]
  const canLead = before.every(
    (segment) => segment.type === 'text' || (segment.type === 'value' && isIdentifier(segment.code)),
  )
  const segments = end?.type === 'scope' && end.asBody && canLead ? [...before, ...end.asBody] : given
  const statements = declareTemporaries(frame)
  for (const segment of segments) if (segment.type === 'prologue') statements.push(segment.code)
  const parts = splitRuns(statements.length ? segments.filter(({ type }) => type !== 'prologue') : segments)
  const first = parts[0] ?? []
  if (parts.length < 2 && typeof first !== 'string' && !frame.write.used) {
    return statements.length ? block([...statements, `return ${concatenate(first)};`]) : concatenate(first)
  }
  const out = module.variable('out')
  const last = parts.length > 1 ? parts.at(-1) : undefined
  statements.push(`let ${out} = ${typeof first === 'string' ? '""' : concatenate(first)};`)
  if (frame.write.used) {
    const html = module.variable('html')
    statements.push(`const ${frame.write.name} = (${html}) => { ${out} += ${html}; };`)
  }
  for (const part of parts)
    if (typeof part === 'string' || (part !== first && part !== last)) statements.push(append(site, part))
  statements.push(`return ${typeof last === 'object' ? `${out} + ${concatenate(last)}` : out};`)
  return block(statements)
}

/** The body of an arrow function of its own, for what `emit` renders. */
export function inFunction(site: Site, emit: (site: Site) => Segment[]): string {
  const inner = { ...site, frame: newFrame(site) }
  return toFunctionBody(inner, emit(inner))
}
