import { block, inBackticks, quote } from './code.ts'
import { lazy, read, type Frame, type Site } from './site.ts'

/** A piece of output, or a statement between two runs of pieces. */
export type Chunk =
  | { type: 'text'; text: string }
  /** `isString` spares a lone value its backticks. */
  | { type: 'value'; code: string; isString?: boolean }
  | { type: 'statement'; code: string }
  /** Statements with declarations of their own, which need braces unless nothing follows them. */
  | { type: 'scope'; statements: string[] }
  /** A statement that starts a body, and writes no output. */
  | { type: 'prologue'; code: string }

export const text = (value: string): Chunk => ({ type: 'text', text: value })

export const value = (code: string, isString?: boolean): Chunk => ({ type: 'value', code, isString })

export const statement = (code: string): Chunk => ({ type: 'statement', code })

export const scoped = (...parts: string[][]): Chunk => ({ type: 'scope', statements: parts.flat() })

export const prologue = (code: string): Chunk => ({ type: 'prologue', code })

export const isInline = (chunks: Chunk[]): boolean => chunks.every(({ type }) => type === 'text' || type === 'value')

/** One expression for a run of pieces. With `loose`, a lone value may stay a number. */
export function concatenate(run: Chunk[], loose = false): string {
  const [first] = run
  if (run.length === 1 && first?.type === 'value' && (loose || first.isString)) return first.code
  let [code, pending] = ['', '']
  for (const chunk of run) {
    if (chunk.type === 'text') pending += chunk.text
    else if (chunk.type === 'value') [code, pending] = [`${code}${inBackticks(pending)}\${${chunk.code}}`, '']
  }
  return code || pending ? `\`${code}${inBackticks(pending)}\`` : quote('')
}

/** Bundlers turn a template literal into a nest of calls or additions for older targets, so none gets too long. */
const longestRun = 100

function splitRuns(chunks: Chunk[]): (Chunk[] | string)[] {
  const parts: (Chunk[] | string)[] = []
  for (const chunk of chunks) {
    const last = parts.at(-1)
    if (chunk.type === 'statement' || chunk.type === 'prologue') parts.push(chunk.code)
    else if (chunk.type === 'scope')
      for (const code of chunk === chunks.at(-1) ? chunk.statements : [block(chunk.statements)]) parts.push(code)
    else if (chunk.type === 'text' && !chunk.text) continue
    else if (Array.isArray(last) && last.length < longestRun) last.push(chunk)
    else parts.push([chunk])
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
  const { frame } = site
  const [out, html] = [site.module.variable('out'), site.module.variable('html')]
  const parts = splitRuns(chunks.filter(({ type }) => type !== 'prologue'))
  const opening = [
    ...chunks.flatMap((chunk) => (chunk.type === 'prologue' ? chunk.code : [])),
    ...declareTemporaries(frame),
  ]
  const [first = []] = parts
  if (parts.length < 2 && Array.isArray(first) && !frame.write.used) {
    return opening.length ? block([...opening, `return ${concatenate(first)};`]) : concatenate(first)
  }
  const last = parts.at(-1)
  const [leads, trails] = [Array.isArray(first), parts.length > 1 && Array.isArray(last)]
  return block([
    ...opening,
    `let ${out} = ${concatenate(Array.isArray(first) ? first : [])};`,
    ...(frame.write.used ? [`const ${frame.write.name} = (${html}) => { ${out} += ${html}; };`] : []),
    ...parts.slice(leads ? 1 : 0, trails ? -1 : undefined).map((part) => append(site, part)),
    `return ${trails && Array.isArray(last) ? `${out} + ${concatenate(last)}` : out};`,
  ])
}

/** The body of an arrow function of its own, for what `emit` renders. */
export function inFunction(site: Site, emit: (site: Site) => Chunk[]): string {
  const inner = { ...site, frame: newFrame(site) }
  return toFunctionBody(inner, emit(inner))
}
