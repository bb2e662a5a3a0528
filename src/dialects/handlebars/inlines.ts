import type { Unit } from '../../compiler/dialect.ts'
import { operation } from '../../compiler/ir/build.ts'
import type { Body, Dictionary, Expression } from '../../compiler/ir/expressions.ts'
import type { Node, Span } from '../../compiler/ir/nodes.ts'
import { stackKeys } from '../shared/stack-keys.ts'
import { call } from './runtime.ts'
import { createDeclarations, enter, member, variable, withParams, type Level, type Scope } from './scope.ts'
import type { Inline, Statement } from './syntax.ts'

const inlinesIn = (body: Statement[]): Inline[] => body.filter((node) => node.type === 'Inline')

const withNames = (scope: Scope, body: Statement[]): Scope => ({
  ...scope,
  inlines: new Set([...scope.inlines, ...inlinesIn(body).map(({ name }) => name)]),
})

/** It takes a stack and a call, as the blocks of other languages do, so it can fill their slots. */
function lowerInline(scope: Scope, inline: Inline): Body {
  const [stack, given] = [variable('stack'), variable('call')]
  const declarations = createDeclarations(inline)
  const context = declarations.lazy('context', () => member(inline, stack, stackKeys.head))()
  const inner: Scope = {
    ...withParams(enter(scope, declarations, context, true), inline.program.params, () => undefined),
    frame: {
      object: declarations.lazy('frame', () => operation('||', member(inline, given, 'data'), scope.frame.object())),
    },
    call: declarations.lazy('call', () => call('hbsHome', given, scope.definer(), scope.call())),
  }
  return {
    type: 'Body',
    fills: inline.name,
    parameters: [stack, given],
    body: declarations.around(scope.lower(inner, inline.program.body)),
  }
}

/** The inline partials that a body defines. In them, `../` passes over that body's own context, to `level`. */
export function lowerInlines(scope: Scope, level: Level, body: Statement[]): Dictionary | undefined {
  const named = new Map(inlinesIn(body).map((inline) => [`$${inline.name}`, inline]))
  const entries = [...named].map(([key, inline]): [string, Body] => [key, lowerInline({ ...scope, level }, inline)])
  return entries.length ? { type: 'Dictionary', entries } : undefined
}

/** Puts the inline partials of `body`, which are `blocks`, in view for what `use` lowers. */
export function defineInlines(
  scope: Scope,
  span: Span,
  body: Statement[],
  blocks: Expression,
  use: (scope: Scope) => Node[],
): Node[] {
  const declarations = createDeclarations(span)
  const defining = declarations.lazy('call', () => call('hbsInline', scope.call(), blocks, scope.definer()))
  return declarations.around(use({ ...withNames(scope, body), call: defining }))
}

/** Lowers a body through `use`. Its inline partials hold from its start, wherever they stand in it. */
export function withInlines(scope: Scope, body: Statement[], use: (scope: Scope) => Node[]): Node[] {
  const first = body.find((node) => node.type === 'Inline')
  const blocks = first && lowerInlines(withNames(scope, body), scope.around, body)
  return blocks ? defineInlines(scope, first, body, blocks, use) : use(scope)
}

const definition = /\{\{~?#\*\s*inline\s+(?:"([^"\n]*)"|'([^'\n]*)'|([\w.-]+))/g

const namesIn = (text: string): string[] =>
  Array.from(text.matchAll(definition), (found) => found[1] ?? found[2] ?? found[3] ?? '')

/** Tells whether some template defines an inline partial of a name. A layout's `{{> content}}` then needs no file. */
export function findInlineNames({ host, source }: Unit): (name: string) => boolean {
  let known: Map<string, boolean> | undefined
  return (name) => {
    known ??= new Map(namesIn(source).map((own) => [own, true]))
    const isDefined = known.get(name) ?? !!host.someTemplate?.((text) => namesIn(text).includes(name))
    known.set(name, isDefined)
    return isDefined
  }
}
