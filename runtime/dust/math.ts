/** `undefined` for an unknown method. */
export const dustMath = (key: string, method: unknown, operand: string, round: unknown): number | undefined => {
  const left = parseFloat(key)
  const right = parseFloat(operand)
  const result = new Map<unknown, number>(
    Object.entries({
      add: left + right,
      subtract: left - right,
      multiply: left * right,
      divide: left / right,
      mod: left % right,
      ceil: Math.ceil(left),
      floor: Math.floor(left),
      round: Math.round(left),
      abs: Math.abs(left),
      toint: parseInt(`${left}`, 10),
    }),
  ).get(method)
  return round && result ? Math.round(result) : result
}
