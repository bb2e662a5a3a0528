import fc from 'fast-check'

const keys = ['a', 'b', 'c', 'name', 'length', 'link', '0']
const key = fc.constantFrom(...keys)

const name = fc.oneof(
  { weight: 6, arbitrary: key },
  { weight: 2, arbitrary: fc.array(key, { minLength: 2, maxLength: 3 }).map((path) => path.join('.')) },
  { weight: 1, arbitrary: fc.constantFrom('.', '.', '.a', 'a.', 'a b', '') },
)

const text = fc.constantFrom(
  '\n',
  '\n',
  '\n',
  '\n',
  '\r\n',
  ' ',
  '  ',
  '\t',
  '\u00a0',
  'x',
  '<i>',
  'y\n\n z\n',
  '}',
  '$&',
)
const pad = fc.constantFrom('', '', '', ' ', '\n')

/** Each piece is a function of the delimiters in force, which it may change. */
const tag = (sigil, arbitrary, after = '') =>
  fc.tuple(arbitrary, pad).map(
    ([inside, space]) =>
      (marks) =>
        `${marks[0]}${sigil}${space}${inside}${space}${after}${marks[1]}`,
  )

const setDelimiters = fc.constantFrom(['<%', '%>'], ['|', '|'], ['{{', '}}'], ['{{', '}}']).map((next) => (marks) => {
  const written = `${marks[0]}=${next[0]} ${next[1]}=${marks[1]}`
  marks.splice(0, 2, ...next)
  return written
})

const write = (pieces, marks) => pieces.map((piece) => piece(marks)).join('')

function pieces(partials, depth) {
  const choices = [
    [24, text.map((value) => () => value)],
    [6, tag('', name)],
    [1, tag('{', name, '}')],
    [1, tag('&', name)],
    [2, tag('!', fc.constantFrom('note', 'two\nlines'))],
    [1, setDelimiters],
  ]
  if (partials.length) choices.push([8, tag('>', fc.constantFrom(...partials))])
  if (depth) {
    const pair = fc.tuple(fc.constantFrom('#', '#', '#', '^'), name, pieces(partials, depth - 1)).map(
      ([sigil, inside, body]) =>
        (marks) =>
          `${marks[0]}${sigil}${inside}${marks[1]}${write(body, marks)}${marks[0]}/${inside}${marks[1]}`,
    )
    choices.push([12, pair])
  }
  return fc.array(fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary }))), { maxLength: 7 })
}

export const randomTemplate = (partials, depth = 3) => pieces(partials, depth).map((list) => write(list, ['{{', '}}']))

const lambda = (body) => () => body

const lambdas = fc.constantFrom(
  lambda((source, render) => `[${render(source)}]`),
  lambda((source, render) => `${render(source)}|${JSON.stringify(source)}|${render(source)}`),
  lambda((source, render) => render('plain\n') + source.length),
  lambda(function (source, render) {
    return typeof this + render(source)
  }),
  lambda(() => null),
  lambda(() => 0),
)

const plain = fc.constantFrom(
  true,
  true,
  false,
  null,
  undefined,
  0,
  7,
  NaN,
  '',
  'word',
  'a\nb',
  '<a href="/?x=`\'&">',
  '{{a}}',
  [],
  new Date(0),
  { valueOf: () => 1, toString: () => '<two>' },
  function () {
    return this?.b
  },
)

const record = (value) =>
  fc.record(Object.fromEntries(keys.map((entry) => [entry, value])), { requiredKeys: [], noNullPrototype: true })

function value(depth) {
  if (!depth) return fc.oneof(plain, lambdas)
  const inner = value(depth - 1)
  return fc.oneof(
    plain,
    lambdas,
    record(inner),
    fc.array(inner, { maxLength: 2 }),
    inner.map((result) => () => result),
  )
}

export const randomData = record(value(2))
