import fc from 'fast-check'
import { escape, raw, template } from '../../runtime/index.ts'

export const keys = ['a', 'b', 'o', 'name', 'length', 'constructor', 'toString', 'size', 'values', '$raw']

class Account {
  #fields
  constructor(fields) {
    this.#fields = fields
  }
  get a() {
    return this.#fields.a
  }
  get o() {
    return this.#fields.o
  }
  get name() {
    return this.#fields.name
  }
  b() {
    return this.#fields.b
  }
}

const withGetters = (fields) =>
  Object.defineProperties(
    {},
    Object.fromEntries(Object.keys(fields).map((key) => [key, { get: () => fields[key], enumerable: true }])),
  )

const leaves = {
  text: () => '<a & "b">',
  word: () => 'word',
  empty: () => '',
  zero: () => 0,
  one: () => 1,
  nan: () => NaN,
  big: () => 10n,
  yes: () => true,
  no: () => false,
  null: () => null,
  absent: () => undefined,
  date: () => new Date(0),
  boxed: () => new String('<s>'),
  valueOf: () => ({ valueOf: () => 1, toString: () => '<t>' }),
  raw: () => raw('<r>'),
  rawMethod: () => ({ $raw: () => '<m>' }),
  rawKey: () => JSON.parse('{ "$raw": "<j>", "a": "<k>" }'),
  // oxlint-disable-next-line unicorn/no-thenable
  thenKey: () => ({ then: '<n>', on: 1, pipe: 1, a: 2 }),
  valuesMethod: () => ({ values: () => ['<v>'] }),
  template: () => template((data) => `<i>${escape(typeof data?.name === 'string' ? data.name : '')}</i>`),
  function: () => () => '<f>',
  curried: () => () => () => '<c>',
  listing: () => () => ['<l>', 0],
  method: () =>
    function named() {
      return typeof this?.name
    },
}

const objects = {
  plain: (fields) => fields,
  bare: (fields) => Object.assign(Object.create(null), fields),
  heir: (fields) => Object.create(fields),
  frozen: Object.freeze,
  getters: withGetters,
  instance: (fields) => new Account(fields),
  array: Object.values,
  map: (fields) => new Map(Object.entries(fields)),
  set: (fields) => new Set(Object.values(fields)),
}

/** A recipe is the name of a leaf, or that of a kind of object with the recipes of its fields. */
const objectOf = (kinds, value) =>
  fc.tuple(
    fc.constantFrom(...kinds),
    fc.record(Object.fromEntries(keys.filter((key) => key !== '$raw').map((key) => [key, value])), {
      requiredKeys: ['a', 'o'],
    }),
  )

const leaf = fc.constantFrom(...Object.keys(leaves))
const valueOf = (depth) =>
  depth ? fc.oneof(leaf, objectOf([...Object.keys(objects), 'array'], valueOf(depth - 1))) : leaf

export const recipes = objectOf(['plain', 'bare', 'heir', 'frozen', 'getters', 'instance'], valueOf(2))

/** Each render gets data of its own. The `pending` keys hold promises. */
export function build(recipe, pending = []) {
  if (typeof recipe === 'string') return leaves[recipe]()
  const [kind, fields] = recipe
  const fieldOf = ([key, value]) => [key, pending.includes(key) ? Promise.resolve(build(value)) : build(value)]
  return objects[kind](Object.fromEntries(Object.entries(fields).map(fieldOf)))
}
