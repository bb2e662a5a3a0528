const calculate = (left: number, method: unknown, right: number): number | undefined => {
  switch (method) {
    case 'add':
      return left + right
    case 'subtract':
      return left - right
    case 'multiply':
      return left * right
    case 'divide':
      return left / right
    case 'mod':
      return left % right
    case 'ceil':
      return Math.ceil(left)
    case 'floor':
      return Math.floor(left)
    case 'round':
      return Math.round(left)
    case 'abs':
      return Math.abs(left)
    case 'toint':
      return parseInt(`${left}`, 10)
    default:
      return undefined
  }
}

/** `undefined` for an unknown method. */
export const dustMath = (key: string, method: unknown, operand: string, round: unknown): number | undefined => {
  const result = calculate(parseFloat(key), method, parseFloat(operand))
  return round && result ? Math.round(result) : result
}
