/** The original's helpers return markup as `{ value }`. JSON could pose as that, so the value counts as data. */
export const unwrap = <Result>(result: Result): Result =>
  result?.constructor === Object && `${Object.keys(result)}` == 'value' ? Object(result).value : result
