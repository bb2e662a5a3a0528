/** A function in the data wins over a built-in helper of its name; any other value does not. */
export const prefer = (found: unknown, data: unknown, helper: unknown): unknown =>
  typeof found == 'function' ? found.bind(data) : helper
