export interface Cache<Value> {
  /** The key comes in two parts because joining them would copy and hash a whole template at every render. */
  get(key: string, variant: string, make: () => Value): Value
  clear(): void
}

interface Entry<Value> {
  key: string
  variant: string
  value: Value
}

/** Keeps the `size` values that were used last. */
export function createCache<Value>(size: number): Cache<Value> {
  const byKey = new Map<string, Map<string, Entry<Value>>>()
  const byAge = new Set<Entry<Value>>()

  function add(entry: Entry<Value>): Entry<Value> {
    byKey.set(entry.key, (byKey.get(entry.key) ?? new Map()).set(entry.variant, entry))
    return entry
  }

  function drop(entry: Entry<Value>): void {
    const variants = byKey.get(entry.key)
    byAge.delete(entry)
    variants?.delete(entry.variant)
    if (!variants?.size) byKey.delete(entry.key)
  }

  return {
    get(key, variant, make) {
      const entry = byKey.get(key)?.get(variant) ?? add({ key, variant, value: make() })
      byAge.delete(entry)
      byAge.add(entry)
      if (byAge.size > size) drop(byAge.values().next().value ?? entry)
      return entry.value
    },
    clear() {
      byKey.clear()
      byAge.clear()
    },
  }
}
