export const odd = (value: unknown) => !!(Number(value) % 2) || ''
