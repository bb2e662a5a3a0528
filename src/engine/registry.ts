import type { Host, PartialFile } from '../compiler/dialect.ts'
import { dialectByExtension, extensionOf, familyOf, type DialectChoice } from '../dialects/table.ts'
import { namedHost } from './named-host.ts'

/** A template that was handed over as a string. */
export interface Source {
  name: string
  text: string
  choice: DialectChoice
}

export interface Registry {
  /** Whether that changed anything. */
  add(source: Source): boolean
  /** The template behind an id that the registry's host gave. */
  byId(id: string): Source | undefined
  /** Offers the registered templates to `from`, ahead of those that `others` finds. */
  host(others: Host, from: Pick<Source, 'name' | 'choice'>): Host
}

// No path starts with this.
const prefix = '\0registered/'

const withoutExtension = (name: string): string =>
  dialectByExtension(name) ? name.slice(0, -extensionOf(name).length) : name

/** `./b` in `mail/a` is `mail/b`. */
function beside(from: string, name: string): string {
  const path = from.split('/').slice(0, -1)
  for (const segment of name.split('/')) {
    if (segment === '..' && path.length) path.pop()
    else if (segment !== '.') path.push(segment)
  }
  return path.join('/')
}

export function createRegistry(): Registry {
  const sources = new Map<string, Source>()
  /** From a name without its extension to those that were registered: `card` to `card.ejs` and `card.hbs`. */
  const fullNames = new Map<string, string[]>()

  function lookUp(name: string, choice: DialectChoice): Source | undefined {
    const longer = fullNames.get(name)?.flatMap((full) => sources.get(full) ?? []) ?? []
    const found = sources.get(name) ?? longer.find((source) => source.choice === choice) ?? longer[0]
    if (found) return found
    // `card.ejs` also finds `card`, if that was registered as EJS.
    const written = dialectByExtension(name)
    const bare = sources.get(withoutExtension(name))
    return written && bare && familyOf(written) === familyOf(bare.choice) ? bare : undefined
  }

  return {
    add(source) {
      const { name, text, choice } = source
      const earlier = sources.get(name)
      const bare = withoutExtension(name)
      if (!earlier && bare !== name) fullNames.set(bare, [...(fullNames.get(bare) ?? []), name])
      sources.set(name, source)
      return earlier?.text !== text || earlier.choice !== choice
    },
    byId: (id) => (id.startsWith(prefix) ? sources.get(id.slice(prefix.length)) : undefined),
    host(others, { name: from, choice }) {
      const find = (name: string): Source | undefined =>
        lookUp(/^\.\.?\//.test(name) ? beside(from, name) : name, choice) ?? lookUp(name, choice)
      const get = (name: string): PartialFile | undefined => {
        const found = find(name)
        const id = prefix + found?.name
        return found && { id, specifier: id, sharesStack: familyOf(found.choice) === familyOf(choice) }
      }
      const names = (): string[] => [...sources.keys(), ...fullNames.keys()]
      const host = namedHost({ names, get, text: (name) => find(name)?.text }, others)
      // Any string that is rendered later may include a registered template.
      return sources.has(from) ? { ...host, someTemplate: () => true } : host
    },
  }
}
