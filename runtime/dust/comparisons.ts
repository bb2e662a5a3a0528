/** The operands are typed as numbers, but may be anything that JavaScript can compare. */
type Comparison = (key: number, value: number) => boolean

export const equal: Comparison = (key, value) => key === value
export const unequal: Comparison = (key, value) => key !== value
export const less: Comparison = (key, value) => key < value
export const lessOrEqual: Comparison = (key, value) => key <= value
export const greater: Comparison = (key, value) => key > value
export const greaterOrEqual: Comparison = (key, value) => key >= value
