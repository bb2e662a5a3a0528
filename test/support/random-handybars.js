import fc from 'fast-check'

// Each key has one type wherever it stands, so that templates stay clear of the differences in docs/dialects/handybars.md.

const { constantFrom: pick, oneof, tuple } = fc
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const optional = (text) => oneof(fc.constant(''), text)

/** A template literal whose holes are arbitraries. */
const mold = (strings, ...holes) => tuple(...holes).map((values) => String.raw({ raw: strings }, ...values))

const word = pick('', 'ant', 'Bee', '<i>', 'a&b', `"it's"`)
const item = oneof(word, pick(0, 1, 2, true, false))
const keyed = (items) => items.map((value, index) => ['xyz'[index], value])
const collectionOf = (member) =>
  tuple(
    few(member),
    pick(
      (items) => items,
      (items) => new Set(items),
      (items) => new Map(keyed(items)),
      (items) => Object.fromEntries(keyed(items)),
    ),
  ).map(([items, build]) => build(items))

function record(depth) {
  const scalar = oneof(item, fc.constant(null))
  const inner = depth && record(depth - 1)
  const below = inner && { o: inner, p: inner, rows: collectionOf(inner) }
  const fields = { a: scalar, b: scalar, k: pick('a', 'b', 'z'), xs: collectionOf(item), ...below }
  return fc.record(fields, { requiredKeys: [], noNullPrototype: true })
}

const functions = {
  pair: (left, right) => `${left ?? ''}<${right ?? ''}`,
  named: ({ hash }) => `${hash.h}&`,
  kind: ({ ctx }) => typeof ctx,
  found: (path, { resolve }) => resolve(path),
  either: (value, { fn, inverse }) => (value ? fn(value) : inverse()),
}

export const data = tuple(record(2), few(fc.nat(9), 1), word).map(([fields, ns, s]) => ({
  k: 'a',
  below: 'p',
  ...fields,
  ...functions,
  ns,
  s,
}))

const scope = pick('', '', '', 'this.', '@parent.this.', '@parent.@parent.this.', '@root.this.')
const path = oneof(
  { weight: 4, arbitrary: mold`${scope}${pick('a', 'b', 'o.a', 'p.b', 'o.p.a')}` },
  { weight: 2, arbitrary: pick('@index', '@key', '@first', '@last', '@parent.@index', '@parent.@key', 'h', 'g') },
  { weight: 1, arbitrary: pick('o[k]', 'p["a"]', 'o[below].a', 'ns[0]', 'ns[s.length]', 's.length') },
)
const constant = pick('0', '1', '-2.5', 'true', 'false', 'null', '"ant"', "'<q>'")
const plain = oneof(path, path, constant)
const number = pick('1', '4', 'ns[0]', 'ns.length')
const test = oneof(
  mold`${pick('is', 'isNot', 'isLike', 'not', 'if')} ${plain} ${plain}`,
  mold`${pick('gt', 'lte')} ${number} ${number}`,
  mold`${pick('odd', 'even')} ${number}`,
  mold`${pick('empty', 'notEmpty', 'not')} ${pick('xs', 'rows', 'o', 's')}`,
  mold`includes ns ${number}`,
)
const call = oneof(
  test,
  mold`pair ${plain} ${plain}`,
  mold`named h=(any ${plain} "none")`,
  mold`found ${pick('"a"', '"o.b"', '"h"')}`,
  mold`${pick('add', 'mul', 'max')} ns ${number}`,
  mold`${pick('uppercase', 'ucfirst', 'reverse', 'length')} s`,
  mold`any ${plain} ${plain}`,
)
const argument = oneof(plain, mold`(${call})`)
// The original turns a named argument that tests as false into an empty array.
const hash = optional(mold` ${pick('h', 'g')}=${oneof(pick('1', '"<h>"'), mold`(any ${argument} "none")`)}`)
const printed = oneof(path, path, pick('this', '@value', 'kind'), call, mold`pair ${argument} ${argument}`)

const opening = oneof(
  mold`${pick('if', 'unless')} ${oneof(argument, pick('xs', 'rows', 'o'))}`,
  mold`each ${pick('xs', 'rows', 'o.rows', 'p.xs', "[ 1 'x<' s ]", '[]', '(sort ns)')}${hash}`,
  mold`each ${pick('xs', 'rows')}`,
  mold`with ${pick('o', 'p', 'o.p', 'a', 's')}${hash}`,
  pick('a', 'o', 'xs', 'o.b', '@first', 'this.a', 'either a', 'either o'),
  mold`${pick('first ns', 'last ns 2', 'after ns 1', 'sort ns', 'values xs', 'values rows', 'join rows "<br>"')}${hash}`,
  test,
)

const text = pick('-', ' ', '\n', '<p>', '&amp;', ' } ', '`$\\ ')

function parts(depth, ...more) {
  const leaves = [text, mold`{{${printed}}}`, mold`{{${printed}}}`, mold`{{{${printed}}}}`, ...more]
  if (!depth) return few(oneof(...leaves), 1).map((list) => list.join(''))
  const inner = parts(depth - 1, ...more)
  const block = tuple(opening, inner, inner).map(
    ([open, body, otherwise]) => `{{#${open}}}${body}{{else}}${otherwise}{{/${open.split(' ')[0]}}}`,
  )
  return few(oneof(...leaves, { weight: 5, arbitrary: block }), 1).map((list) => list.join(''))
}

export const templates = fc.record({
  page: parts(3, mold`{{row${hash}}}`, mold`{{#box${hash}}}${parts(1)}{{/box}}`),
  row: parts(1),
  box: parts(1, fc.constant('{{@env["@partial-block"]}}')),
})
