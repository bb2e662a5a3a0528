/** An object that no class made, in any realm. The prototype is asked, since data may have a key named `constructor`. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && (Object.getPrototypeOf(value)?.constructor?.name ?? 'Object') == 'Object'
