/** The test of `with`, which 0 passes. */
export const hbsFilled = (value: unknown): unknown => value === 0 || hbsTruthy(value)

/** The test of `if`. */
export const hbsTruthy = (value: unknown): unknown => (Array.isArray(value) ? value.length : value)
