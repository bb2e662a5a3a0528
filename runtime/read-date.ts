/** JavaScript reads `2024-03-10` as midnight in UTC, which west of there is the day before. With a time it is local. */
export const readDate = (input: Date | number | string): Date =>
  new Date(typeof input == 'string' ? input.replace(/^\d{4}(-\d\d){0,2}$/, '$&T00:00') : input)
