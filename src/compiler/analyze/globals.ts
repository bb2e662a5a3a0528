import type { Identifier } from 'acorn'
import { asMethodCall, isWritten, propertyOf, type Tree } from './tree.ts'
import { words } from './words.ts'

/** The free names that a scripted template reads from the host. Every other one is a key of the data. */
export const standardGlobals =
  words(`AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean
  DataView Date Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function Infinity Int16Array
  Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect
  RegExp Set SharedArrayBuffer String Symbol SyntaxError Temporal TypeError URIError URL URLSearchParams Uint16Array
  Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet console decodeURI decodeURIComponent encodeURI
  encodeURIComponent globalThis isFinite isNaN parseFloat parseInt undefined`)

/** Tells `URL` and `Date.length`, where a key of the data may be meant, from `new URL(x)`, `Date.now()` and `filter(Boolean)`. */
export function mayBeData(tree: Tree, id: Identifier): boolean {
  const parent = tree.parents.get(id)
  if (!parent || !/^(?!NaN|Infinity)[A-Z]/.test(id.name) || isWritten(tree, id)) return false
  if (parent.type === 'MemberExpression' && parent.object === id) {
    const key = propertyOf(parent) ?? ''
    return key === 'length' || key === 'name' || !Object.hasOwn(Object(Reflect.get(globalThis, id.name)), key)
  }
  if (parent.type === 'BinaryExpression') return parent.operator !== 'instanceof' || parent.right !== id
  const takesCallback = /^(?:map|flatMap|filter|find|every|some|from)/.test(asMethodCall(parent)?.method ?? '')
  if (takesCallback && /^(?:Boolean|Number|String)$/.test(id.name)) return false
  return !('callee' in parent && parent.callee === id) && !('superClass' in parent)
}
