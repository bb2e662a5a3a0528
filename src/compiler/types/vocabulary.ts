/** The types that a declaration may use. Each file holds its own copies, so it depends on nothing being installed. */
const definitions = {
  Nothing: "type Nothing = false | 0 | '' | null | undefined",
  Scalar: 'type Scalar = string | number | bigint | boolean | null | undefined',
  Method: 'type Method = ((...args: any[]) => unknown) | Function',
  // `& object` stops TypeScript from refusing an object that has none of the optional keys.
  Maybe: 'type Maybe<Keys> = (Keys & object) | Scalar',
  // Only arrays have this symbol. Without it, an array of wrong items would pass as an object with optional keys.
  NoArray: 'type NoArray = object & { [Symbol.unscopables]?: never }',
  Having: 'type Having<Key extends PropertyKey> = NoArray & Record<Key, unknown> & { [key: string]: any }',
  Section: 'type Section<Keys> = readonly Section<Keys>[] | (Keys & NoArray) | Scalar',
  Each: 'type Each<Keys> = readonly Maybe<Keys>[] | Record<string, Maybe<Keys>> | (Keys & NoArray) | Scalar',
  // `Iterable` alone would take arrays too, but TypeScript would not look for extra keys in their items.
  List: 'type List<Item> = readonly Item[] | (Iterable<Item> & NoArray)',
}

export type Word = keyof typeof definitions

const uses: Partial<Record<Word, Word[]>> = {
  Maybe: ['Scalar'],
  Having: ['NoArray'],
  Section: ['NoArray', 'Scalar'],
  Each: ['Maybe', 'NoArray', 'Scalar'],
  List: ['NoArray'],
}

export function define(words: Set<Word>): string[] {
  const all = new Set([...words].flatMap((word) => [word, ...(uses[word] ?? [])]))
  return [...all].map((word) => definitions[word])
}
