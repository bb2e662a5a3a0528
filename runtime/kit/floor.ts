export const floor = (value: unknown) => Math.floor(Number(value))
