export const ceil = (value: unknown) => Math.ceil(parseFloat(String(value)))
