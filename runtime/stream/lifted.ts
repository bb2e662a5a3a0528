import { isThenable } from '../pending.ts'
import { lift } from './when.ts'

type Fields = Record<string, unknown>

/** The named arguments of the kit. Any other promise in an object is data, which a helper may only pass on. */
const named = ['locale', 'currency', 'parse', 'regex']

const isFields = (value: unknown): value is Fields => !!value && typeof value == 'object'

/** A helper of the kit for a script's async render. It gives a promise if one of its arguments is pending. */
export const liftedHelper =
  (helper: (...args: unknown[]) => unknown) =>
  (...given: unknown[]): unknown =>
    lift(given, (...args) => {
      const last = args.length > 1 && args.at(-1)
      const pending = isFields(last) ? named.filter((name) => isThenable(last[name])) : []
      if (!isFields(last) || !pending.length) return helper(...args)
      return lift(
        pending.map((name) => last[name]),
        (...arrived) =>
          helper(...args.slice(0, -1), {
            ...last,
            ...Object.fromEntries(pending.map((name, n) => [name, arrived[n]])),
          }),
      )
    })

/**
 * Waits for just the values that `use` reads, since `t('hi', data)` must not wait for all of the data. A trial run
 * finds those, and what arrives may lead the next run to others.
 */
const withValuesRead = (
  values: Fields,
  use: (values: Fields) => string,
  arrived = new Map<string, unknown>(),
): unknown => {
  const pending = new Map<string, unknown>()
  const get = (_: Fields, name: string): unknown => {
    const value = arrived.has(name) ? arrived.get(name) : values[name]
    return isThenable(value) ? void pending.set(name, value) : value
  }
  const text = use(new Proxy({}, { has: (_, name) => name in values, get }))
  if (!pending.size) return text
  return lift([...pending.values()], (...results) => {
    for (const [index, name] of [...pending.keys()].entries()) arrived.set(name, results[index])
    return withValuesRead(values, use, arrived)
  })
}

/** The same for `translate` and `translateComputed`. */
export const liftedTranslate =
  (translate: (table: unknown, key: unknown, values: unknown, ...locales: unknown[]) => string) =>
  (table: unknown, ...given: unknown[]): unknown =>
    lift(given, (key, values, ...locales) =>
      isFields(values)
        ? withValuesRead(values, (read) => translate(table, key, read, ...locales))
        : translate(table, key, values, ...locales),
    )
