export const round = (value: unknown) => Math.round(Number(value))
