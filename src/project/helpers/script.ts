import { parse, type AnyNode, type Identifier, type Literal, type Program } from 'acorn'
import { describeFault } from '../../compiler/analyze/parser.ts'
import { stringOf } from '../../compiler/analyze/tree.ts'
import { createReporter } from '../../compiler/diagnostics/reporter.ts'
import { readText } from '../decode.ts'
import { findUnstrippable, needsStripping, nodesIn, stripTypes } from './typescript.ts'

export interface Span {
  start: number
  end: number
}

/** A module of helpers, or one that they import, read but not run. */
export interface Script {
  file: string
  /** What the nodes point into. It has no types, unless it holds what only a compiler can take. */
  code: string
  program: Program
  nodes: AnyNode[]
  /** It imports or exports. */
  isModule: boolean
  /** It has `require`, `exports` or `module` instead. */
  isCommonJs: boolean
  /** The quoted specifiers of its imports, or of its calls of `require`. */
  imports: (Span & { specifier: string })[]
}

function parseJavaScript(code: string): Program {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  } catch (error) {
    try {
      return parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true })
    } catch {
      throw error
    }
  }
}

function parseAny(source: string, file: string): Pick<Script, 'code' | 'program'> {
  const typed = needsStripping(file) && findUnstrippable(source, file)
  if (typed) return { code: source, program: typed.program }
  let code = source
  try {
    if (needsStripping(file)) code = stripTypes(source, file)
    return { code, program: parseJavaScript(code) }
  } catch (error) {
    // JavaScript may have decorators too, for the bundler to compile.
    const program = findUnstrippable(source, file)?.program
    if (program) return { code: source, program }
    const { reason, position } = describeFault(error)
    return createReporter(code, file).fail(position, 'invalid-helpers', `${reason}.`, 'Correct this module of helpers.')
  }
}

export const isNamed = (node: AnyNode, name: string): boolean => node.type === 'Identifier' && node.name === name

/** An import or export may be named by a string. */
export const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value)

/** The argument of a call of `require`. */
export const requiredBy = (node: AnyNode): AnyNode | undefined =>
  node.type === 'CallExpression' && isNamed(node.callee, 'require') ? node.arguments[0] : undefined

/** Throws a `TemplateError` for a fault in its syntax. */
export function parseScript(source: string, file: string): Script {
  const { code, program } = parseAny(source, file)
  const nodes = nodesIn(program)
  const isModule = program.body.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type))
  const isCommonJs = !isModule && nodes.some((node) => ['require', 'exports', 'module'].some((n) => isNamed(node, n)))
  const imports = nodes.flatMap((node) => {
    const literal = isCommonJs ? requiredBy(node) : 'source' in node && node.source
    const specifier = literal && stringOf(literal)
    return specifier ? [{ start: literal.start, end: literal.end, specifier }] : []
  })
  return { file, code, program, nodes, isModule, isCommonJs, imports }
}

/** Helpers are listed anew for each build, and for each render while Express's view cache is off. */
const parsed = new Map<string, { source: string; script: Script }>()

export function readScript(file: string): Script {
  const source = readText(file)
  const known = parsed.get(file)
  const script = known?.source === source ? known.script : parseScript(source, file)
  parsed.set(file, { source, script })
  return script
}

/** `undefined` for a script that cannot be read, which is left for the bundler or Node to report. */
export function tryScript(file: string): Script | undefined {
  try {
    return readScript(file)
  } catch {
    return undefined
  }
}

export const failAt = ({ code, file }: Script, offset: number, problem: string, fix: string): never =>
  createReporter(code, file).fail(offset, 'invalid-helpers', problem, fix)

export const replaceSpans = <Part extends Span>(code: string, spans: Part[], write: (span: Part) => string): string =>
  spans
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, span) => text.slice(0, span.start) + write(span) + text.slice(span.end), code)
