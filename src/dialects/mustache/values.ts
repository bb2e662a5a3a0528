import type { Unit } from '../../compiler/dialect.ts'
import { context, literal } from '../../compiler/ir/build.ts'
import type { Expression, Lookup } from '../../compiler/ir/expressions.ts'
import { checkChain } from '../shared/limits.ts'
import { locationText } from '../shared/messages.ts'
import { call } from './runtime.ts'

export const stack = context('stack')

const isBuiltInMethod = (key: string): boolean =>
  !(key in Object.prototype) &&
  [String, Number, Function].some(
    ({ prototype }) => typeof Object.getOwnPropertyDescriptor(prototype, key)?.value === 'function',
  )

/** What a name stands for. Only a function at the end of a path is called. */
export function lowerName({ report, settings }: Unit, name: string, start: number): Expression {
  const path = name === '.' ? [] : name.indexOf('.') > 0 ? name.split('.') : [name]
  checkChain(report, path.length, start)
  const from = path.length ? 'stack' : 'head'
  const found: Lookup = { type: 'Lookup', start, end: start + name.length, from, path, functions: 'keep' }
  const last = path.at(-1) ?? ''
  // One call both finds and calls, unless a promise may have to be awaited in between.
  if (path.length === 1 && last && !(last in Object.prototype) && settings.mode === 'string')
    return { ...found, functions: 'call' }

  const own = path.length > 1 && isBuiltInMethod(last) ? call('mustacheUnlessBuiltIn', found, literal(last)) : found
  const value = call('mustacheLookup', own, stack)
  if (!settings.development || settings.mode !== 'string') return value
  return call('present', value, literal(locationText(settings.label, report, start)))
}
