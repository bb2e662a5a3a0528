export const log = (...values: unknown[]) => console.log(...values)
