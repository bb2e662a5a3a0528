/** The keys at which compiled code reads the parts of the runtime's `Stack`, which is a tuple. */
export const stackKeys = { head: '0', tail: '1', note: '4' } as const
