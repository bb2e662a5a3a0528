export const text = (value: unknown): string => String(value ?? '')
