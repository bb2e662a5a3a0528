export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  Object(value) === value && typeof Object(value).then == 'function'

/** A stream from before async iterators, such as one of Highland or `through`. */
export interface EventStream {
  on(event: string, listener: (item: unknown) => void): unknown
  pause?(): void
  resume?(): void
  destroy?(): void
}

export const isSource = (value: unknown): value is AsyncIterable<unknown> | ReadableStream | EventStream =>
  Object(value) === value &&
  (typeof Object(value)[Symbol.asyncIterator] == 'function' ||
    typeof Object(value).getReader == 'function' ||
    (typeof Object(value).on == 'function' && typeof Object(value).pipe == 'function'))
