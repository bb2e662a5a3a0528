const check = (name: string, isHarmless: boolean): string => {
  if (!isHarmless) throw new Error(`${JSON.stringify(name)} cannot be printed in the name of a tag or an attribute.`)
  return name
}

/** The rest of a name whose start is harmless, such as `data-`. */
export const nameEnd = (value: unknown): string => {
  const name = `${value ?? ''}`
  return check(name, /^[\w-]*$/.test(name))
}

/** The rest of a name after `start`. The whole must not match the pattern `risky`. */
export const nameAfter =
  (start: string, risky: string) =>
  (value: unknown): string => {
    const name = nameEnd(value)
    return check(name, RegExp(`^(?!(?:${risky})$)[a-z]`, 'i').test(start + name))
  }

/** An attribute such as `checked`, with or without spaces before it, or nothing. */
export const optionalName =
  (risky: string) =>
  (value: unknown): string =>
    `${value ?? ''}`.replace(/[^ ][^]*/, nameAfter('', risky))
