export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  Object(value) === value && typeof Object(value).then == 'function'

export const isSource = (value: unknown): value is AsyncIterable<unknown> | ReadableStream =>
  Object(value) === value &&
  (typeof Object(value)[Symbol.asyncIterator] == 'function' || typeof Object(value).getReader == 'function')
