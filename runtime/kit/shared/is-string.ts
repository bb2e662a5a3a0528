/** Trusted markup is a boxed string, and counts as a string here. */
// oxlint-disable-next-line typescript/no-wrapper-object-types
export const isString = (value: unknown): value is string | String =>
  typeof value === 'string' || value instanceof String
