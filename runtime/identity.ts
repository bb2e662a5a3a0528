export const unchanged = (value: unknown): unknown => value

/** Stands in for a helper that does not exist, where that is only a warning. */
export const nothing = (): string => ''
