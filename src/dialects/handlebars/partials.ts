import type { Unit } from '../../compiler/dialect.ts'
import { context, literal, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Block, Node } from '../../compiler/ir/nodes.ts'
import { reportMissingPartial } from '../../compiler/link/partials.ts'
import { textNode } from '../shared/nodes.ts'
import { lowerFunction } from './bodies.ts'
import { failure, lowerArgument, lowerHash } from './calls.ts'
import { defineInlines, lowerInlines } from './inlines.ts'
import { locationOf } from './paths.ts'
import { printValue } from './print.ts'
import { call } from './runtime.ts'
import { alias, contextOf, createDeclarations, member, settle, shareFrame, waits, type Scope } from './scope.ts'
import type { HandlebarsSettings } from './settings.ts'
import type { Partial } from './syntax.ts'

/** What a tag hands its partial. */
interface Given {
  data: Expression
  call: Expression
  frame: Expression
  /** The body of `{{#> name}}`. */
  passes?: Block
}

function lowerContext(scope: Scope, tag: Partial): Expression {
  const [first, second] = tag.args
  if (second)
    scope.unit.report.error(
      second.start,
      'invalid-tag',
      'A partial takes only one context.',
      'Name the others, as in key=value.',
    )
  const base = first
    ? lowerArgument(scope, first)
    : scope.options.explicitPartialContext
      ? literal(undefined)
      : contextOf(scope)
  return tag.hash.length ? call('hbsMerge', base, lowerHash(scope, tag)) : base
}

const indentsLines = ({ options, unit }: Pick<Scope, 'options' | 'unit'>): boolean =>
  !options.preventIndent && unit.settings.whitespace !== 'collapse'

/**
 * The code for it costs bytes. So it is left out of a one-line template, which its caller indents as quickly,
 * and of a whole document.
 */
export const isIndentable = (unit: Unit, options: HandlebarsSettings): boolean =>
  unit.settings.mode === 'string' &&
  indentsLines({ unit, options }) &&
  /\n[^]/.test(unit.source) &&
  !/^\s*<!doctype/i.test(unit.source)

function indented(scope: Scope, tag: Partial, html: Expression): Expression {
  const indent = literal((indentsLines(scope) && tag.indent) || '')
  // A computed name may give a template that returns a promise or a stream.
  if (waits(scope) && (indent.value || tag.target.type === 'Subexpression'))
    return call('hbsIndentPending', context('call'), html, indent)
  return indent.value ? call('hbsIndent', html, indent) : html
}

function lowerCall(scope: Scope, tag: Partial, name: Expression, given: Given): Node {
  const { unit, options } = scope
  const rest = [given.data, given.call, given.frame, ...(options.compat ? [scope.level.stack()] : [])]
  const render = (block: Expression, partial: Expression): Expression =>
    indented(scope, tag, call('hbsPartial', block, partial, ...rest))
  const handsOnMargin = scope.isIndentable || (!!tag.indent && indentsLines(scope) && !waits(scope))
  const include = (block: Expression, partial: Expression): Node => ({
    type: 'Include',
    ...spanOf(tag),
    name,
    choosesNearby: true,
    slot: name.type === 'Literal' ? String(name.value) : undefined,
    passes: given.passes,
    given: {
      data: given.data,
      format: handsOnMargin
        ? call('hbsIndented', context('margin'), literal(tag.indent || ''), block, partial, ...rest)
        : render(block, partial),
    },
  })
  const printBlock = (slot: string, html: Expression): Node => ({
    ...printValue(scope, tag, html, false),
    slot,
    passes: given.passes,
  })
  const ownBlock = tag.program && member(tag, given.frame, 'partial-block')
  if (tag.target.type === 'Subexpression') {
    const chosen = call(
      'hbsChoose',
      context('printed'),
      scope.call(),
      name,
      locationOf(scope, tag),
      ownBlock ?? literal(undefined),
    )
    return include(literal(undefined), chosen)
  }
  const text = tag.target.type === 'Path' ? tag.target.text : String(tag.target.value)
  const inline = member(tag, scope.call(), `$${text}`)
  if (scope.inlines.has(text)) return printBlock(text, render(inline, literal(undefined)))
  const missing = ownBlock ?? failure(scope, tag, `The partial ${text} could not be found`)
  if (text === '@partial-block') {
    const outerBlock = member(tag, scope.frame.object(), 'partial-block')
    return printBlock(text, render(literal(undefined), operation('??', outerBlock, missing)))
  }
  if (text && unit.host.find(text)) return include(inline, context('printed'))
  if (!ownBlock && !scope.mayBeInline(text)) reportMissingPartial(unit, tag.start, text)
  return printBlock(text, render(inline, missing))
}

/** `{{#> name}}`: the body becomes `@partial-block`, and the inline partials in it are handed on too. */
function withBlock(scope: Scope, tag: Partial, data: Expression, use: (given: Given) => Node[]): Node[] {
  const frame = shareFrame(scope)
  if (!tag.program) return use({ data, frame, call: scope.call() })
  const { body } = tag.program
  const declarations = createDeclarations(tag)
  const inlines = lowerInlines(scope, scope.level, body)
  const blocks = inlines && declarations.lazy('inlines', () => inlines)()
  const rest = body.filter(({ type }) => type !== 'Inline')
  const block = lowerFunction(scope, tag, [], (inner) =>
    blocks
      ? defineInlines(inner, tag, body, blocks, (defining) => scope.lower(defining, rest))
      : scope.lower(inner, body),
  )
  block.fills = '@partial-block'
  const given: Given = {
    passes: { ...spanOf(tag), name: block.fills, body: block.body },
    // The block reads this context too, in ways that types do not follow.
    data: alias(data, call('unchanged', data)),
    frame: declarations.lazy('frame', () => call('hbsBlockFrame', frame, block))(),
    call: blocks ? declarations.lazy('call', () => call('hbsInline', scope.call(), blocks))() : scope.call(),
  }
  return declarations.around(use(given))
}

export function lowerPartial(scope: Scope, tag: Partial): Node[] {
  const { target, indent } = tag
  const name =
    target.type === 'Subexpression'
      ? lowerArgument(scope, target)
      : literal(target.type === 'Path' ? target.text : String(target.value))
  const data = lowerContext(scope, tag)
  const nodes = settle(tag, 'name', name, (named) => {
    const render = (arrived: Expression): Node[] =>
      withBlock(scope, tag, arrived, (given) => [lowerCall(scope, tag, named, given)])
    // A block copies the `@` variables, which a helper among the arguments may change.
    return waits(scope) || tag.program ? settle(tag, 'context', data, render) : render(data)
  })
  return indent && !indentsLines(scope) ? [textNode(tag.start - indent.length, tag.start, indent), ...nodes] : nodes
}
