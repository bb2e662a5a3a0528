/** A loop takes a fifth of the time of `Object.fromEntries`, but cannot make a key named `__proto__`. */
export const mapValues = <From, To>(object: Record<string, From>, map: (value: From) => To): Record<string, To> => {
  let mapped: Record<string, To> = {}
  for (const key of Object.keys(object)) {
    if (key == '__proto__') mapped = { ...mapped, [key]: map(object[key]!) }
    else mapped[key] = map(object[key]!)
  }
  return mapped
}
