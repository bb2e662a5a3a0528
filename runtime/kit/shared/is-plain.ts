/** An object that no class made: its prototype is null, or is `Object.prototype` of any realm. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
