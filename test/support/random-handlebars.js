import fc from 'fast-check'

// Any key may hold any kind of value, and any tag may have whitespace and tildes around it.

const { constantFrom: pick, oneof, tuple, constant } = fc
const few = (item, maxLength = 3) => fc.array(item, { maxLength })
const rarely = (text, odds = 4) => oneof({ arbitrary: constant(''), weight: odds }, { arbitrary: text, weight: 1 })
const weighted = (...pairs) => oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))

/** A template literal whose holes are arbitraries. */
const mold = (strings, ...holes) => tuple(...holes).map((values) => String.raw({ raw: strings }, ...values))

const describe = (value) =>
  typeof value === 'function'
    ? 'function'
    : Array.isArray(value)
      ? `[${value.map(describe)}]`
      : value && typeof value === 'object'
        ? `{${Object.keys(value)}}`
        : `${typeof value}:${value}`

const describeOptions = ({ name, hash, data, fn, inverse }) =>
  `${name}(${Object.entries(hash).map(([key, value]) => key + describe(value))})` +
  `${[data.index, data.key, data.first, data.last, data.own, data._parent?.index, describe(data.root)]}` +
  `${[fn?.blockParams, inverse?.blockParams, !!fn]}`

/** `library` is `Handlebars`, or what the runtime offers in its place. */
export const helpersOf = ({ SafeString, createFrame, escapeExpression, Utils }) => ({
  show(...args) {
    return `<${describeOptions(args.pop())}${args.map(describe)}@${describe(this)}>`
  },
  first: (value) => value,
  safe: (value) => new SafeString(`<b>${escapeExpression(value)}</b>`),
  pick: (value) => (Utils.isEmpty(value) ? 'one' : 'two'),
  keep(...args) {
    const options = args.pop()
    return `(${args[0] ? options.fn(this, { blockParams: args }) : options.inverse(this, { blockParams: args })})`
  },
  enter(...args) {
    const { fn, inverse, data, hash } = args.pop()
    const frame = Object.assign(createFrame(data), { own: describe(hash.k), index: 7 })
    return `${fn(args[0], { data: frame, blockParams: [args[1], 'p'] })}|${inverse(args[0], { blockParams: [] })}`
  },
  bare: (...args) => `${args.at(-1).fn(undefined, { data: { key: 'bare' }, blockParams: [] })}`,
  count(...args) {
    const { data } = args.pop()
    data.index = 9
    return (data.own = `${data.own ?? ''}+`)
  },
})

const functions = [
  () => '<f>',
  () => [1, { a: 'fa' }],
  () => false,
  function () {
    return this.b
  },
  function (...args) {
    const options = args.pop()
    return options?.hash
      ? `${describeOptions(options)}${args.map(describe)}${options.fn?.(this, { blockParams: [] })}`
      : 0
  },
]

const scalar = pick('', 'ant', '1', `<"a" & 'b'>=\``, 'x\ny\n', 0, 1, 2.5, true, false, null, undefined)

const valueOf = (depth) => {
  if (!depth) return weighted([6, scalar], [1, pick(...functions, { toHTML: () => '<i>' })])
  const inner = valueOf(depth - 1)
  const withHole = few(inner).map((items) => Object.assign([], items, { [items.length + 1]: 'end' }))
  return weighted(
    [3, valueOf(0)],
    [4, objectOf(inner)],
    [4, few(inner)],
    [1, few(inner).map((items) => new Set(items))],
    [1, withHole],
  )
}

const objectOf = (value) =>
  fc.record({ a: value, b: value, c: value, link: value }, { requiredKeys: ['a'] }).map((fields) => ({ ...fields }))

export const data = objectOf(valueOf(2))

const key = weighted([8, pick('a', 'b', 'c')], [1, pick('link', 'length', '[0]', 'x', 'y', 'constructor')])
const keys = weighted([3, key], [1, mold`${key}${pick('.', '/')}${key}`])
const path = weighted(
  [8, keys],
  [4, mold`${pick('../', '../', '../../', 'this.', './', '@root.')}${keys}`],
  [2, pick('this', '.', '..', 'x', 'y', 'x.a')],
  [3, pick('@index', '@key', '@first', '@last', '@own', '@../index', '@../last', '@given')],
)
const literal = pick('"s"', `'<\\'>'`, '0', '-1.5', 'true', 'false', 'null', 'undefined', '"a"')

function invocationsOf(argument) {
  const hash = few(mold` ${pick('k', 'a', 'b')}=${argument}`, 2).map((pairs) => pairs.join(''))
  const rest = mold`${few(mold` ${argument}`, 2).map((args) => args.join(''))}${rarely(hash, 1)}`
  const call = oneof(
    mold`${pick('show', 'show', 'count', '@root.call')}${rest}`,
    mold`${pick('first', 'safe')} ${argument}`,
    mold`absent k=${argument}`,
    mold`lookup ${argument} ${oneof(argument, pick('"a"', '@key'))}`,
  )
  return { argument, hash, rest, call }
}

const plain = weighted([5, path], [1, literal])
const { argument, hash, rest, call } = invocationsOf(weighted([5, plain], [1, mold`(${invocationsOf(plain).call})`]))

const tilde = rarely(constant('~'), 7)
const gap = pick('', '', '', ' ', '\n', '\n', '\n  ', '  \n', '\r\n\t', '\n\n ')
const tag = (inside) => mold`${gap}{{${tilde}${inside}${tilde}}}${gap}`
const text = pick('t', '<p>', 'é ', '\\{{no}}', '\\\\', ' } ', 'l\n m')

/** Beside another, a number in a raw tag is added to it in the original. The dialect's page lists that difference. */
const rawOutput = (inside) => mold`:${tag(oneof(mold`{${inside}}`, mold`&${inside}`))}`

const params = rarely(pick(' as |x|', ' as |x y|', ' as |a index|'), 1)

function blocksOf(body) {
  const opener = oneof(
    tuple(pick('if', 'unless'), mold` ${argument}${rarely(mold` includeZero=${plain}`)}`),
    tuple(pick('each', 'each', 'with'), mold` ${argument}${params}`),
    tuple(pick('keep', 'enter', 'bare'), mold`${rest}${params}`),
    tuple(path, constant('')),
  )
  const otherwise = rarely(mold`${tag(pick('else', '^', ' else '))}${body}`, 1)
  const link = mold`${tag(opener.map((parts) => `else ${parts.join('')}`))}${body}`
  const chain = rarely(
    few(link).map((links) => links.join('')),
    3,
  )
  const block = (mark, more) =>
    tuple(opener, tag(constant('§')), body, more, otherwise, tag(constant('§'))).map(
      ([[name, args], open, inside, links, other, close]) =>
        open.replace('§', () => mark + name + (mark === '^' ? args.replace(/ as \|.*/, '') : args)) +
        inside +
        links +
        other +
        close.replace('§', () => `/${name}`),
    )
  return weighted([6, block('#', chain)], [1, block('^', constant(''))])
}

function bodyOf(depth, partials) {
  const given = mold`${rarely(mold` ${argument}`, 1)}${rarely(hash, 2)}`
  const leaves = [
    [3, text],
    [6, tag(path)],
    [3, tag(call)],
    [1, rawOutput(oneof(path, call))],
    [1, tag(pick('! c ', '!-- }} --'))],
    [1, mold`${gap}{{{{keep 1}}}}${gap}{{a}}{{{{b}}}} {{{{/b}}}}${gap}{{{{/keep}}}}${gap}`],
    ...(partials.length ? [[3, tag(mold`> ${pick(...partials)}${given}`)]] : []),
  ]
  const list = (parts) => few(weighted(...parts), 4).map((items) => items.join(''))
  if (!depth) return list(leaves)
  const body = bodyOf(depth - 1, partials)
  const named = (name) => mold`${tag(mold`#> ${constant(name)}${given}`)}${body}${tag(constant(`/${name}`))}`
  const withBlock = [...partials.filter((name) => !name.startsWith('(')), 'absent', '@partial-block'].map(named)
  // An inline partial of one name uses only those before it, so none is endless.
  const inline = (name, index) =>
    mold`${tag(constant(`#*inline "${name}"`))}${bodyOf(0, ['one', 'two'].slice(0, index)).map(withoutParams)}${tag(constant('/inline'))}`
  return list([...leaves, [10, blocksOf(body)], [2, oneof(...withBlock)], [1, oneof(...['one', 'two'].map(inline))]])
}

/** Inside an inline partial, the original reads the block parameters of the wrong block. */
const withoutParams = (source) =>
  source.replace(/(?<![\w.\\/@"-])(?<!\{\{)(?=[xya]\b(?!=))|(?<=\{\{)(?=[xya]\b)/g, './').replaceAll('@index', '@key')

export const templates = fc.record({
  page: bodyOf(3, ['one', 'two', '(pick a)']),
  two: bodyOf(2, ['one']),
  one: bodyOf(1, []),
})

export const options = fc.record(
  Object.fromEntries(
    ['compat', 'preventIndent', 'ignoreStandalone', 'explicitPartialContext'].map((name) => [
      name,
      rarely(constant(true)).map(Boolean),
    ]),
  ),
)

/** For the root of the data, where templates call it with arguments. */
export const callInData = functions.at(-1)
