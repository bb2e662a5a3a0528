import type { Unit } from '../../compiler/dialect.ts'
import { literal, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Expression, Member, Variable } from '../../compiler/ir/expressions.ts'
import type { Node, Span } from '../../compiler/ir/nodes.ts'
import { call, runtime } from './runtime.ts'
import type { HandlebarsSettings } from './settings.ts'
import type { Statement } from './syntax.ts'

/** The code that computes the value is made only if this is called. */
export type Lazy = () => Expression

/** The `@` variables in view. */
export interface Frame {
  object: Lazy
  /** Where the frame is that of a built-in `each`, whose variables are known without it. */
  loop?: { index: Variable; array: Variable; outer: Frame; readsPosition: boolean; readsLast?: boolean }
  /** A helper or partial has been given the object, and may have changed it. */
  isShared?: boolean
}

/** A block that may have changed the context, and so is a step for `../`. */
export interface Level {
  context: Expression
  /** The contexts from here outward, as a stack. */
  stack: Lazy
  outer?: Level
  /** A helper chooses the context, and often keeps the one it was given. */
  isUncertain?: boolean
  /** The stack holds nothing but `context`. */
  isOutermost?: boolean
}

/** What is in view at one point of a template. */
export interface Scope {
  unit: Unit
  options: HandlebarsSettings
  /** The template takes a margin from the one that includes it. */
  isIndentable: boolean
  context: Expression
  /** `replaced`: inside `if` and the like, an empty object stands in for a null context. `never`: it can't be null. */
  nullContext: 'replaced' | 'never' | undefined
  level: Level
  /** The level outside the nearest block, whether or not that changed the context. */
  around: Level
  frame: Frame
  params: ReadonlyMap<string, Expression>
  /** What partials get as their `call`, which holds the inline partials. */
  call: Lazy
  /** The inline partials that are certain to be in view. */
  inlines: ReadonlySet<string>
  /** Whether a caller could bring an inline partial of this name. */
  mayBeInline(name: string): boolean
  /** An empty object for each render, by which an inline partial finds the `call` of the template that defined it. */
  definer: Lazy
  lower(scope: Scope, body: Statement[]): Node[]
}

export const variable = (name: string): Variable => ({ type: 'Variable', name, isSettled: true })

export const member = ({ start, end }: Span, object: Expression, key: string): Member => ({
  type: 'Member',
  start,
  end,
  object,
  key,
})

/** `value` for the emitter, which type inference takes to be `like`. */
export const alias = (value: Expression, like: Expression | 'root'): Expression => ({ type: 'Alias', value, like })

export const waits = ({ unit }: Scope): boolean => unit.settings.mode !== 'string'

/** Variables at the start of a body, each declared only if the body turns out to read it. */
export interface Declarations {
  lazy(name: string, compute: Lazy): Lazy
  around(body: Node[]): Node[]
}

export function createDeclarations(span: Span): Declarations {
  const declared: [Variable, Expression][] = []
  return {
    lazy(name, compute) {
      let made: Variable | undefined
      return () => {
        if (made) return made
        const value = compute()
        declared.push([(made = variable(name)), value])
        return made
      }
    },
    around: (nodes) =>
      declared.reduceRight<Node[]>(
        (body, [made, value]) => [{ type: 'Let', ...spanOf(span), variable: made, value, body }],
        nodes,
      ),
  }
}

/** Evaluates `value` here, and waits for it if it is pending. */
export function settle(span: Span, name: string, value: Expression, use: (value: Expression) => Node[]): Node[] {
  if (value.type === 'Literal' || value.type === 'Context' || (value.type === 'Variable' && value.isSettled))
    return use(value)
  const made = variable(name)
  return [{ type: 'Let', ...spanOf(span), variable: made, value, waits: true, body: use(made) }]
}

/** What a helper gets as `this`. */
export const receiverOf = ({ context, nullContext }: Scope): Expression =>
  nullContext === 'never' ? context : alias(operation('??', context, runtime('hbsNoContext')), context)

/** What `{{this}}` prints. */
export const contextOf = (scope: Scope): Expression => (scope.nullContext ? receiverOf(scope) : scope.context)

/** The frame as an object, for code that we cannot see. */
export function shareFrame({ frame }: Scope): Expression {
  frame.isShared = true
  return frame.object()
}

/** The scope of a block that sets the context. */
export function enter(scope: Scope, declarations: Declarations, context: Expression, isUncertain?: boolean): Scope {
  const outer = scope.level
  const stack = declarations.lazy('contexts', () => call('hbsPush', context, outer.stack()))
  return {
    ...scope,
    context,
    nullContext: undefined,
    around: outer,
    level: { context, stack, outer, isUncertain, isOutermost: false },
  }
}

/** Lowers a body that keeps the context. The original passes it through `this`, which is never null. */
export function lowerInPlace(scope: Scope, span: Span, body: Statement[] | undefined): Node[] {
  if (!body || scope.nullContext) return body ? scope.lower({ ...scope, around: scope.level }, body) : []
  const declarations = createDeclarations(span)
  const stack = declarations.lazy('contexts', () => call('hbsPush', receiverOf(scope), scope.level.stack()))
  return declarations.around(
    scope.lower(
      { ...scope, nullContext: 'replaced', around: scope.level, level: { ...scope.level, stack, isOutermost: false } },
      body,
    ),
  )
}

export const withParams = (
  scope: Scope,
  names: string[],
  valueAt: (index: number) => Expression | undefined,
): Scope => {
  const named = names.map((name): [string, Expression] => [name, valueAt(names.indexOf(name)) ?? literal(undefined)])
  return names.length ? { ...scope, params: new Map([...scope.params, ...named]) } : scope
}
