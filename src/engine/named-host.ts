import type { Host, NamePattern, PartialFile } from '../compiler/dialect.ts'

/** Whether data can fill the gaps of a pattern to give this name. */
export function fits(pattern: NamePattern, name: string): boolean {
  const [first = '', ...rest] = pattern
  const last = rest.pop()
  if (last === undefined) return name === first
  let at = name.startsWith(first) ? first.length : -1
  for (const part of rest) {
    const index = at < 0 ? -1 : name.indexOf(part, at)
    at = index < 0 ? -1 : index + part.length
  }
  return at >= 0 && name.length - last.length >= at && name.endsWith(last)
}

export const emptyHost: Host = {
  find: () => undefined,
  match: () => new Map(),
  offers: () => false,
  near: () => [],
  read: () => undefined,
}

export interface NamedPartials {
  names(): Iterable<string>
  get(name: string): PartialFile | undefined
  text?(name: string): string | undefined
}

/** A host for partials that are known by name, with `fallback` for all others. */
export const namedHost = (named: NamedPartials, fallback: Host): Host => ({
  find: (name) => named.get(name) ?? named.get(name.replace(/^\.\//, '')) ?? fallback.find(name),
  match(pattern) {
    const files = fallback.match(pattern)
    for (const name of named.names()) {
      const file = fits(pattern, name) && named.get(name)
      if (file) files.set(name, file)
    }
    return files
  },
  offers: (name) => named.get(name) !== undefined || fallback.offers(name),
  near: (name) => [...named.names(), ...fallback.near(name)],
  someTemplate: (test) => !!fallback.someTemplate?.(test),
  read(name) {
    const text = named.text?.(name)
    return text === undefined ? fallback.read(name) : { id: name, text }
  },
})
