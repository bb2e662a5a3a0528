/** An own property or a class's getter. Keys come from data, so nothing that leads to a prototype is readable. */
export const property = (owner: unknown, key: unknown): unknown => {
  // A function owns `prototype`.
  if (typeof owner === 'function') return
  const object = Object(owner)
  const name = String(key)
  for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyDescriptor(holder, name)
    if (found) return holder === object || (found.get && name !== '__proto__') ? object[name] : undefined
  }
}
