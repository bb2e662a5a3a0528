/** Trusted markup as a primitive string, so that it equals the same text. */
export const unbox = (value: unknown): unknown => (value instanceof String ? `${value}` : value)
