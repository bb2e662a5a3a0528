import { parse, type AnyNode } from 'acorn'
import { childrenOf, stringOf } from '../../compiler/analyze/tree.ts'
import { readText } from '../../project/decode.ts'
import { needsStripping, stripTypes } from '../../project/helper-modules.ts'

export interface Span {
  start: number
  end: number
}

export interface ModuleSyntax {
  /** Without types. */
  code: string
  /** It imports or exports. */
  isModule: boolean
  /** The quoted specifiers. */
  imports: (Span & { specifier: string })[]
  /** Each `import.meta`. */
  metas: Span[]
}

export function readSyntax(file: string): ModuleSyntax {
  const source = readText(file)
  const syntax: ModuleSyntax = { code: source, isModule: false, imports: [], metas: [] }
  const nodes: AnyNode[] = []
  try {
    if (needsStripping(file)) syntax.code = stripTypes(source, file)
    nodes.push(parse(syntax.code, { ecmaVersion: 'latest', sourceType: 'module' }))
  } catch (error) {
    // JavaScript that is no module may be CommonJS. If it is neither, Node says so.
    if (needsStripping(file)) throw new SyntaxError(`${file}: ${error instanceof Error ? error.message : error}`)
  }
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.push(child)
    syntax.isModule ||= /^(?:Import|Export\w+)Declaration$/.test(node.type)
    if (node.type === 'MetaProperty' && node.meta.name === 'import') syntax.metas.push(node)
    const literal = 'source' in node ? node.source : undefined
    const specifier = literal && stringOf(literal)
    if (specifier) syntax.imports.push({ start: literal.start, end: literal.end, specifier })
  }
  return syntax
}

export const replaceSpans = <Part extends Span>(code: string, spans: Part[], write: (span: Part) => string): string =>
  spans
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, span) => text.slice(0, span.start) + write(span) + text.slice(span.end), code)
