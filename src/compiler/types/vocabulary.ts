/**
 * The types that a declaration may use. Each file holds its own copies, so it depends on nothing being installed.
 * tsc's errors spell out an intersection unless a whole alias stands for it, so each has one that says what it is.
 */
const definitions = {
  Falsy: "type Falsy = false | 0 | '' | null | undefined",
  Primitive: 'type Primitive = string | number | bigint | boolean | null | undefined',
  Method: 'type Method = ((...args: any[]) => unknown) | Function',
  // `& object` stops TypeScript from refusing an object that has none of the optional keys.
  Maybe: 'type Maybe<Keys> = (Keys & object) | Primitive',
  // Only arrays have this symbol. Without it, an array of wrong items would pass as an object with optional keys.
  One: 'type One<Keys> = Keys & object & { [Symbol.unscopables]?: never }',
  ObjectWith: 'type ObjectWith<Key extends PropertyKey> = One<Record<Key, unknown> & { [key: string]: any }>',
  Section: 'type Section<Keys> = readonly Section<Keys>[] | One<Keys> | Primitive',
  Each: 'type Each<Keys> = readonly Maybe<Keys>[] | Record<string, Maybe<Keys>> | One<Keys> | Primitive',
  Collection: 'type Collection<Item> = One<Iterable<Item>>',
  // `Iterable` alone would take arrays too, but TypeScript would not look for extra keys in their items.
  List: 'type List<Item> = readonly Item[] | Collection<Item>',
  Values: 'type Values<Item> = List<Item> | Record<string, Item> | (() => unknown) | Primitive',
}

export type Word = keyof typeof definitions

const uses: Partial<Record<Word, Word[]>> = {
  Maybe: ['Primitive'],
  ObjectWith: ['One'],
  Section: ['One', 'Primitive'],
  Each: ['Maybe', 'One', 'Primitive'],
  List: ['Collection', 'One'],
  Values: ['List', 'Collection', 'One', 'Primitive'],
}

export function define(words: Set<Word>): string[] {
  const all = new Set([...words].flatMap((word) => [word, ...(uses[word] ?? [])]))
  return [...all].map((word) => definitions[word])
}
