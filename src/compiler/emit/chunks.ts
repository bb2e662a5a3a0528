import { block, inBackticks, quote } from './code.ts'
import { lazy, read, type Frame, type Site } from './site.ts'

/** A piece of output, or a statement between two runs of pieces. */
export type Chunk =
  | { type: 'text'; text: string }
  /** `isString` spares a lone value its backticks. */
  | { type: 'value'; code: string; isString?: boolean }
  /** One of two texts. */
  | { type: 'choice'; test: string; yes: string; no: string }
  | { type: 'statement'; code: string }
  /** Statements with declarations of their own, which need braces unless nothing follows them. */
  | { type: 'scope'; statements: string[] }
  /** A statement that starts a body, and writes no output. */
  | { type: 'prologue'; code: string }

export const text = (value: string): Chunk => ({ type: 'text', text: value })

export const value = (code: string, isString?: boolean): Chunk => ({ type: 'value', code, isString })

export const statement = (code: string): Chunk => ({ type: 'statement', code })

export const scoped = (declarations: string[], rest: string[] = []): Chunk => ({
  type: 'scope',
  statements: declarations.concat(rest),
})

export const prologue = (code: string): Chunk => ({ type: 'prologue', code })

const isPiece = ({ type }: Chunk): boolean => type === 'text' || type === 'value' || type === 'choice'

export const isInline = (chunks: Chunk[]): boolean => chunks.every(isPiece)

/** Text up to this long moves into both arms of a choice beside it: a concatenation less, for a few bytes more. */
const longestShared = 16

/** One expression for a run of pieces. With `loose`, a lone value may stay a number. */
export function concatenate(run: Chunk[], loose = false): string {
  const first = run[0]
  if (run.length === 1 && first?.type === 'value' && (loose || first.isString)) return first.code
  let code = ''
  let pending = ''
  for (let index = 0; index < run.length; index++) {
    const chunk = run[index]
    if (chunk?.type === 'text') pending += chunk.text
    else if (chunk?.type === 'value') {
      code += `${inBackticks(pending)}\${${chunk.code}}`
      pending = ''
    } else if (chunk?.type === 'choice') {
      const next = run[index + 1]
      const before = pending.length <= longestShared ? pending : ''
      const after = next?.type === 'text' && next.text.length <= longestShared ? next.text : ''
      const [yes, no] = [quote(before + chunk.yes + after), quote(before + chunk.no + after)]
      code += `${before ? '' : inBackticks(pending)}\${${chunk.test} ? ${yes} : ${no}}`
      pending = ''
      if (after) index++
    }
  }
  return code || pending ? `\`${code}${inBackticks(pending)}\`` : '""'
}

const textOf = (chunks: Chunk[]): string | undefined =>
  chunks.reduce<string | undefined>(
    (all, chunk) => (all !== undefined && chunk.type === 'text' ? all + chunk.text : undefined),
    '',
  )

/** A conditional between two runs of pieces. `test` must be safe before `?`. */
export function conditional(test: string, body: Chunk[], otherwise: Chunk[]): Chunk {
  const [yes, no] = [textOf(body), textOf(otherwise)]
  if (yes !== undefined && no !== undefined) return { type: 'choice', test, yes, no }
  return value(`${test} ? ${concatenate(body, true)} : ${concatenate(otherwise, true)}`)
}

/** Bundlers turn a template literal into a nest of calls or additions for older targets, so none gets too long. */
const longestRun = 100

function splitRuns(chunks: Chunk[]): (Chunk[] | string)[] {
  const parts: (Chunk[] | string)[] = []
  let run: Chunk[] | undefined
  for (const chunk of chunks) {
    if (chunk.type === 'text' && !chunk.text) continue
    if (!isPiece(chunk)) run = undefined
    if (chunk.type === 'statement' || chunk.type === 'prologue') parts.push(chunk.code)
    else if (chunk.type === 'scope' && chunk !== chunks.at(-1)) parts.push(block(chunk.statements))
    else if (chunk.type === 'scope') for (const code of chunk.statements) parts.push(code)
    else if (run && run.length < longestRun) run.push(chunk)
    else parts.push((run = [chunk]))
  }
  return parts
}

function append(site: Site, part: Chunk[] | string): string {
  if (typeof part === 'string') return part
  const html = concatenate(part, true)
  return site.frame.streaming ? `${read(site.frame.write)}(${html});` : `${site.module.variable('out')} += ${html};`
}

export const toStatements = (site: Site, chunks: Chunk[]): string[] =>
  splitRuns(chunks).map((part) => append(site, part))

export const toBlock = (site: Site, chunks: Chunk[]): string => block(toStatements(site, chunks))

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

/** The body of an arrow function that returns what the chunks render. */
export function toFunctionBody(site: Site, chunks: Chunk[]): string {
  const { frame, module } = site
  const statements: string[] = []
  for (const chunk of chunks) if (chunk.type === 'prologue') statements.push(chunk.code)
  const parts = splitRuns(statements.length ? chunks.filter(({ type }) => type !== 'prologue') : chunks)
  statements.push(...declareTemporaries(frame))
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
export function inFunction(site: Site, emit: (site: Site) => Chunk[]): string {
  const inner = { ...site, frame: newFrame(site) }
  return toFunctionBody(inner, emit(inner))
}
