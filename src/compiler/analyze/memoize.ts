/** A function that works out its result once for each key, and keeps it in `known`. */
export function memoize<Key, Result>(
  compute: (key: Key) => Result,
  known = new Map<Key, Result>(),
): (key: Key) => Result {
  return (key) => {
    const result = known.get(key) ?? compute(key)
    known.set(key, result)
    return result
  }
}

export function once<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined
  return () => (known ??= { result: compute() }).result
}
