import type { DataPath } from './shape.ts'
import type { Value } from './value.ts'

/**
 * What must hold for a piece of a template to run: nothing, that the value at a path is there, or something that a
 * type cannot say.
 */
export type Condition = 'always' | DataPath | 'sometimes'

const dataPathOf = (value: Value): DataPath | undefined => (value.type === 'data' ? value.dataPath : undefined)

function isWithin(dataPath: DataPath | undefined, outer: DataPath): boolean {
  while (dataPath && dataPath !== outer) dataPath = dataPath.parent
  return dataPath !== undefined
}

/** The condition of what runs only if `value` is there. */
export function narrow(condition: Condition, value: Value): Condition {
  const found = dataPathOf(value)
  const dataPath = found?.key === 'length' ? found.parent : found
  if (!dataPath || condition === 'sometimes') return 'sometimes'
  if (condition === 'always' || isWithin(dataPath, condition)) return dataPath
  return isWithin(condition, dataPath) ? condition : 'sometimes'
}

/** Requires each key on the way to the value, as far up as the condition asks no more than that the key's owner is there. */
export function markRequired(value: Value, condition: Condition, use?: 'mustBeNonNull' | 'called'): void {
  if (value.type === 'items') return markRequired(value.item, condition)
  if (condition === 'sometimes') return
  const last = dataPathOf(value)
  for (let dataPath = last; dataPath?.parent; dataPath = dataPath.parent) {
    if (condition !== 'always' && !isWithin(dataPath.parent, condition)) {
      if (dataPath === last && dataPath === condition && use === 'mustBeNonNull' && dataPath.key === undefined)
        dataPath.mustBeNonNull = true
      return
    }
    dataPath.needed = true
    if (use && dataPath === last) dataPath[use] = true
    if (dataPath.key === undefined) return
  }
}

export function markOptional(value: Value): Value {
  const dataPath = dataPathOf(value)
  if (dataPath) dataPath.tested = true
  return value
}

export function markDefaulted(value: Value): Value {
  const dataPath = dataPathOf(value)
  if (dataPath) dataPath.hasDefault = true
  return markOptional(value)
}

/**
 * Rendering throws without it. A test elsewhere does not save a key from a read that is sure to run. It may save an
 * item, since the body of its loop and the body of a test of it run under one and the same condition.
 */
export const throwsIfAbsent = ({ key, mustBeNonNull, called, tested, hasDefault }: DataPath): boolean =>
  !!(mustBeNonNull || called) && !hasDefault && (key !== undefined || !tested)

/** The template counts on it: it throws without it, or prints it on every render. */
export const isExpected = (dataPath: DataPath): boolean =>
  !!dataPath.needed && (!dataPath.tested || throwsIfAbsent(dataPath))
