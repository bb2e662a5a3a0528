export interface Cache<Value> {
  get(key: string, make: () => Value): Value
  clear(): void
}

/** Keeps the `size` values that were used last. */
export function createCache<Value>(size: number): Cache<Value> {
  const entries = new Map<string, Value>()
  return {
    get(key, make) {
      const value = entries.get(key) ?? make()
      entries.delete(key)
      entries.set(key, value)
      for (const oldest of entries.keys()) {
        if (entries.size <= size) break
        entries.delete(oldest)
      }
      return value
    },
    clear: () => entries.clear(),
  }
}
