import type { Unit } from '../../compiler/dialect.ts'
import { bind, branch, context, print, spanOf } from '../../compiler/ir/build.ts'
import type { Expression, Lookup } from '../../compiler/ir/expressions.ts'
import type { FittedPrint, FitValue, Node, Print, Span } from '../../compiler/ir/nodes.ts'
import type { Invocation, Tag } from './parse.ts'
import { call } from './runtime.ts'

/** What a tag and a subexpression have in common. */
export type Call = Omit<Invocation, 'type'>

export interface Bodies {
  body: Node[]
  otherwise: Node[]
}

export const [head, stack] = [context('head'), context('stack')]

export const read = (span: Span, from: Lookup['from'], ...path: Lookup['path']): Lookup => ({
  type: 'Lookup',
  ...spanOf(span),
  from,
  path,
  functions: 'keep',
})

/** Empty for a path of several keys, which names no helper or partial. */
export const nameOf = ({ target }: Call): string => (target.keys.length === 1 ? target.keys[0] : '')

export const hasArguments = ({ args, hash }: Call): boolean => args.length + hash.length > 0

export const hasItems = (span: Span, value: Expression): Expression => read(span, call('barsItems', value), 'length')

export const list = (...items: Expression[]): Expression => ({ type: 'List', items })

export const bodyOf = (body: Node[]): Expression => ({ type: 'Body', body })

export const fitResult = (fit: FitValue): FittedPrint => ({
  format: call('escape', fit(context('printed'), 'barsText')),
})

export function printResult(unit: Unit, tag: Tag, value: Expression): Print {
  const escape = tag.escape && unit.settings.escape
  const format = call(escape ? 'barsPrint' : 'barsPrintRaw', context('printed'))
  return { ...print(tag, value, escape), format, fitted: fitResult, through: tag.args.length ? [nameOf(tag)] : [] }
}

/** Prints what a function of a stack renders, if there is one. */
export const printBody = (span: Span, body: Expression, given: Expression, slot?: string): Node[] =>
  body.type === 'Body'
    ? [print(span, call(body, given), false)]
    : bind(span, 'body', body, (render) => {
        const html = { ...print(span, call(render, given), false), slot }
        return [body.type === 'Call' ? branch(span, render, [html]) : html]
      })

/** The parts of a tag as functions of a stack, for nodes that need them twice: a copy would double with each level. */
export function shareBodies(tag: Tag, { body, otherwise }: Bodies, use: (shared: Expression[]) => Node[]): Node[] {
  if (!tag.body) return use([])
  return bind(tag, 'body', bodyOf(body), (first) =>
    tag.otherwise ? bind(tag, 'otherwise', bodyOf(otherwise), (second) => use([first, second])) : use([first]),
  )
}
