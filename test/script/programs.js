import fc from 'fast-check'
import { hostile } from './support.js'

const word = fc.constantFrom('', 'plain', hostile, '$&', '${a}')

/** Every name that the templates below read is present, since the originals throw for one that is not. */
export const data = fc.record(
  {
    a: word,
    x: word,
    n: fc.integer({ min: -1, max: 3 }),
    on: fc.boolean(),
    xs: fc.array(word, { maxLength: 3 }),
    user: fc.record({ name: word }, { noNullPrototype: true }),
  },
  { noNullPrototype: true },
)

export const values = [
  'a',
  'x',
  'n',
  'on',
  'xs',
  'user.name',
  'n * 2',
  'a + n',
  'xs.length',
  "on ? a : 'no'",
  "a || 'none'",
  "xs.join('-')",
  'a.toUpperCase()',
  'JSON.stringify(user)',
  'Math.max(n, 1)',
  'typeof nope',
]

const pairs = [
  ['if (on) {', '}'],
  ['if (n > 1) {', '} else {', '}'],
  ['if (!a) {', '} else if (on) {', '} else {', '}'],
  ['xs.forEach(function (x, n) {', '});'],
  ['xs.forEach(x => {', '});'],
  ['for (let x of xs) {', '}'],
  ['for (let n of [0, 1]) { // twice\n', '}'],
  ['try {', '} finally {', '}'],
  ['(function (a) {', '})(x);'],
]
const statements = [
  "var label = label || a || 'unset'; x = label;",
  'n += 1;',
  'x = a;',
  'var total = (total || 0) + n; n = total;',
]

/** Random templates. `code` makes a tag of a statement, and `leaves` are any other pieces. */
export const templates = ({ text, code, leaves }) =>
  fc.letrec((tie) => {
    const wrap = ([first, ...rest]) =>
      fc.tuple(code(first), ...rest.flatMap((part) => [tie('body'), code(part)])).map((parts) => parts.join(''))
    const piece = fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(...text), fc.constantFrom(...text), fc.oneof(...statements.map(code)), ...leaves),
      fc.oneof(...pairs.map(wrap)),
    )
    return { body: fc.array(piece, { maxLength: 5 }).map((parts) => parts.join('')) }
  }).body

export const tag = (...parts) =>
  fc.tuple(...parts.map((options) => fc.constantFrom(...options))).map((all) => all.join(''))
