import fc from 'fast-check'

const pick = (...values) => fc.constantFrom(...values)
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))
const maybe = (part, odds = 2) => fc.oneof({ arbitrary: fc.constant(''), weight: odds }, { arbitrary: part, weight: 1 })
const several = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((all) => all.join(''))

const keys = ['a', 'b', 'c', 'xs', 'link']
const key = pick(...keys)
// Strings have a method `link`, which a search must pass over. A path would call it, in dustjs with a chunk.
const step = pick('a', 'b', 'c', 'xs')
const scalar = pick(0, 1, 2, -1.5, '', '1', 'a', 'x<&>"\'/', 'p1', 'false', true, false, null)

export const randomData = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3, depthSize: 'max' }, scalar, tie('object'), fc.array(tie('value'), { maxLength: 3 })),
  object: fc.record(Object.fromEntries(keys.map((name) => [name, tie('value')])), {
    requiredKeys: [],
    noNullPrototype: true,
  }),
})).object

const path = fc.oneof(
  { arbitrary: key, weight: 8 },
  pick('.', '$idx', '$len', 'p', 'q', 'xs.length', '.length'),
  joined('.', step),
  joined(key, '.', step),
  joined(pick('xs', 'a', '.'), '[', pick('0', '1', '$idx', '$len'), ']', maybe(joined('.', step))),
)
const reference = joined('{', path, maybe(pick('|s', '|h', '|j', '|u', '|uc', '|j|s', '|h|s'), 3), '}')
const quoted = joined(
  '"',
  several(fc.oneof(pick('a', '1', '<', '\\"', '{~s}'), joined('{', pick(...keys, '$idx'), '}')), 2),
  '"',
)
const argument = fc.oneof(path, quoted, pick('0', '1', '2', '-1.5', '1.05'))
const params = maybe(
  several(joined(' ', pick('p', 'q'), '=', argument), 2).chain((late) =>
    maybe(joined(' ', key, '=', path)).map((more) => late + more),
  ),
)
const context = maybe(joined(':', path), 6)
const type = maybe(pick(' type="number"', ' type="string"', ' type="boolean"'), 4)
const text = pick('t', ' ', '\n  ', '<b>', '{~n}', '{~lb}', '{! no !}', '{`{x}\n`}', '{ y }', '}')

/** A template that may include these partials and print these blocks, and defines blocks that print later ones. */
export function randomTemplate(partials, blocks, depth = 3) {
  const cache = new Map()
  const bodyOf = (level, open) => {
    const id = `${level} ${open}`
    if (!cache.has(id)) cache.set(id, several(partOf(level, open), 3))
    return cache.get(id)
  }

  function partOf(level, open) {
    const leaves = [text, reference, reference]
    // Inside a block, a partial could print that block again.
    if (partials.length && open.length === blocks.length) {
      leaves.push(joined('{>', pick(...partials, `"${partials[0]}{none}"`), context, params, '/}'))
    }
    if (open.length) leaves.push(joined('{+', pick(...open), context, '/}'))
    if (!level) return fc.oneof(...leaves)

    const body = bodyOf(level - 1, open)
    const tag = (sigil, name, rest, inner = body) =>
      fc
        .tuple(name, rest, inner, maybe(joined('{:else}', body)))
        .map(([n, r, b, e]) => `{${sigil}${n}${r}}${b}${e}{/${n}}`)
    const value = joined(' value=', argument)
    const test = tag(
      '@',
      pick('eq', 'ne', 'lt', 'lte', 'gt', 'gte'),
      joined(context, maybe(joined(' key=', argument), 1), value, type),
    )
    const cases = several(fc.oneof(test, test, tag('@', pick('any', 'none'), pick('')), body), 4)
    const math = joined(
      ' key=',
      argument,
      ' method=',
      pick('"add"', '"mod"', '"divide"', '"round"', '"toint"', '"no"'),
      ' operand=',
      argument,
      maybe(pick(' round="true"')),
    )
    const definitions = open.map((name, index) =>
      joined(`{<${name}}`, bodyOf(level - 1, open.slice(index + 1)), `{/${name}}`),
    )
    return fc.oneof(
      ...leaves,
      { arbitrary: tag('#', path, joined(context, params)), weight: 6 },
      tag('?', path, context),
      tag('^', path, context),
      test,
      tag('@', pick('select'), joined(maybe(joined(' key=', argument), 0), type), cases),
      tag('@', pick('sep', 'first', 'last'), pick('')),
      fc.oneof(
        joined('{@math', math, '/}'),
        tag('@', pick('math'), math, cases),
        joined('{@size key=', argument, '/}'),
      ),
      fc.oneof(
        joined('{%esc:', pick('s', 'h', 'j'), '}', body, '{/esc}'),
        ...definitions,
        ...(open.length ? [tag('+', pick(...open), context)] : []),
      ),
    )
  }
  return bodyOf(depth, blocks)
}
