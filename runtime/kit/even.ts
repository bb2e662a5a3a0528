export const even = (value: unknown) => !(Number(value) % 2) || ''
