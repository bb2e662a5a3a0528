export const pow = (base: unknown, exponent: unknown) => Number(base) ** Number(exponent)
