/** Combines from the left; nothing to combine gives nothing to print. */
export const fold = (list: number[], combine: (a: number, b: number) => number): number | '' =>
  list.length ? list.reduce(combine) : ''
