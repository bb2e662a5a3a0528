import { isBox } from './box.ts'

/** Swaps each boxed string inside the value for its text, and adds to `undo` how to swap it back. */
const strip = (value: unknown, undo: (() => void)[], seen: Set<unknown>): void => {
  if (typeof value != 'object' || !value || seen.has(value) || value instanceof String || ArrayBuffer.isView(value))
    return
  seen.add(value)
  // Getters are not run.
  const entries = (): [unknown, unknown][] =>
    value instanceof Map
      ? [...value]
      : Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, field]) => [key, field.value])
  const set = (key: unknown, item: unknown): unknown =>
    value instanceof Map ? value.set(key, item) : Reflect.set(value, `${key}`, item)
  const boxes = entries().filter(([, item]) => isBox(item) || strip(item, undo, seen))
  for (const [key, item] of boxes) set(key, `${item}`)
  if (boxes.length) {
    undo.push(() => {
      const now = new Map(entries())
      // A text that has moved is known again only if there is no other like it, which might be data.
      const keysByItem = new Map<unknown, unknown[]>()
      for (const [key, item] of now) if (!keysByItem.get(item)?.push(key)) keysByItem.set(item, [key])
      for (const [key, item] of boxes) {
        const found = now.get(key) === `${item}` ? [key] : keysByItem.get(`${item}`)
        if (found?.length == 1) set(found[0], item)
      }
    })
  }
}

/**
 * A function, or with `key` a method, that sees plain strings in all that it is given. It gets the very same arrays and
 * objects, so what it changes in them stays changed.
 */
export const lending = (target: unknown, ...key: [PropertyKey] | []): unknown => {
  const callee = key.length ? Object(target)[key[0]] : target
  if (typeof callee != 'function') return callee
  return function (this: unknown, ...given: unknown[]): unknown {
    const values = [key.length ? target : this, ...given]
    const undo: (() => void)[] = []
    strip(values, undo, new Set())
    const [owner, ...args] = values
    try {
      return new.target ? Reflect.construct(callee, args) : callee.apply(owner, args)
    } finally {
      for (const restore of undo) restore()
    }
  }
}
