import type { Place } from './shape.ts'
import type { Value } from './value.ts'

/**
 * What must hold for a piece of a template to run: nothing, that the value at a place is there, or something that a
 * type cannot say.
 */
export type Guard = 'always' | Place | 'sometimes'

export const placeOf = (value: Value): Place | undefined => (value.type === 'data' ? value.place : undefined)

function isWithin(place: Place | undefined, outer: Place): boolean {
  while (place && place !== outer) place = place.parent
  return place !== undefined
}

/** The guard of what runs only if `value` is there. */
export function narrow(guard: Guard, value: Value): Guard {
  const found = placeOf(value)
  const place = found?.key === 'length' ? found.parent : found
  if (!place || guard === 'sometimes') return 'sometimes'
  if (guard === 'always' || isWithin(place, guard)) return place
  return isWithin(guard, place) ? guard : 'sometimes'
}

/** Requires each key on the way to the value, as far up as the guard asks no more than that the key's owner is there. */
export function need(value: Value, guard: Guard, use?: 'solid' | 'called'): void {
  if (value.type === 'items') return need(value.item, guard)
  if (guard === 'sometimes') return
  const last = placeOf(value)
  for (let place = last; place?.parent; place = place.parent) {
    if (guard !== 'always' && !isWithin(place.parent, guard)) {
      if (place === last && place === guard && use === 'solid' && place.key === undefined) place.solid = true
      return
    }
    place.needed = true
    if (use && place === last) place[use] = true
    if (place.key === undefined) return
  }
}

export function test(value: Value): Value {
  const place = placeOf(value)
  if (place) place.tested = true
  return value
}

export const isRequired = (place: Place | undefined): boolean => !!place?.needed && !place.tested
