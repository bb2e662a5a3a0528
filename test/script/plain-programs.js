import fc from 'fast-check'
import { filled } from './expressions.js'

// Programs that change, alias and hand out strings with markup. `S` is a string, `L` a list, `O` an object with the
// strings `p` and `q`, `B` a test and `T` a statement. Each starts with `preamble` and ends by printing a string.

const preamble = `let s = '<b>', t = a, l = ['<u>'], m = [], o = { p: '<b>', q: x }, r = { p: '', q: '' }
const map = new Map(), set = new Set()
class Tag { constructor(p) { this.p = p; this.q = '</b>' } get both() { return this.p + this.q } toString() { return \`<b>\${this.p}\` } }
class Wide extends Tag { constructor(p) { super(p + '<u>') } wrap(z) { return z + super.toString() } }
function add(list, z) { list.push(\`<u>\${z}\`); return list }`

const strings = [
  '`<b>${S}</b>`',
  '`${S}${L}`',
  '(S + S)',
  '(S + n)',
  '(L + S)',
  '(S + price)',
  '(B ? S : S)',
  '(S || S)',
  '(L[0] ?? S)',
  '(L.at(-1) ?? S)',
  '(L.pop() ?? S)',
  '(L.find((z) => B) ?? S)',
  'L.join(S)',
  "L.join('')",
  "L.join('<u>')",
  'L.reduce((all, z) => all + z, S)',
  'O.p',
  "O[on ? 'p' : 'q']",
  '(({ p }) => p)(O)',
  '(([z = S]) => z)(L)',
  '((...all) => all[1])(S, S)',
  '(function () { return this.p + arguments[0] }).call(O, S)',
  '(function (z) { return z ?? "" }).apply(null, L)',
  '(map.get(S) ?? S)',
  '`${new Tag(S)}`',
  '(new Tag(S) + S)',
  'new Tag(S).toString()',
  'new Wide(S).wrap(S)',
  'new Wide(S).both',
  "[new Tag(S), S].join('')",
  'S.trim()',
  'S.repeat(2)',
  'S.slice(1)',
  'S.toUpperCase()',
  'S.concat(S)',
  "S.replace('plain', S)",
  'S.replace(/l/, (z) => z + S)',
  'S.padStart(4)',
  '(S[0] ?? "")',
  'String(S)',
  'JSON.stringify(O)',
  '(typeof S)',
  'String(B)',
  'same(S)',
  'kind(S)',
  'kinds(L)',
  'kinds(Object.values(O))',
  'kindOfP(O)',
  'run(() => S)',
  'kind(run(() => O).p)',
  'kindOfResult(() => S)',
  'recall()',
  'page.map((z) => S).join("")',
  '(() => { try { throw S } catch (z) { return z } })()',
  '(() => { let z = S; z += S; return z })()',
  "(() => { const all = []; for (const z of L.slice(0, 3)) all.push(`<u>${z}`); return all.join('') })()",
]

const lists = [
  '[S, S]',
  '[...L, S]',
  'L.map((z) => S)',
  'L.map((z) => `<b>${z}`)',
  'L.map(same)',
  'L.map(kind)',
  'L.filter(Boolean)',
  'L.filter(isString)',
  'L.filter((z, i, all) => all.indexOf(z) === i)',
  'L.flatMap((z) => [z, S])',
  '[L, [S]].flat()',
  'L.concat(S, L)',
  'L.slice(1)',
  'L.sort()',
  'L.reverse()',
  'L.splice(0, 1, S)',
  'add(L, S)',
  'same(L)',
  '[...new Set(L)]',
  '[...set]',
  '[...map.keys()]',
  '[...map.values()]',
  'Array.from(L)',
  'Array(2).fill(S)',
  'Object.keys({ [S]: 1 })',
  'Object.values(O)',
  'Object.entries(O).map(([key, z]) => key + z)',
  "S.split('l')",
  '[...(function* () { yield S; yield* L })()]',
]

const objects = [
  '({ p: S, q: S })',
  '({ ...O, q: S })',
  '({ get p() { return S }, q: S })',
  'Object.assign({}, O)',
  'Object.assign(o, { p: S })',
  "Object.fromEntries([['p', S], ['q', S]])",
  'Object.freeze({ p: S, q: S })',
  'new Tag(S)',
  'same(O)',
  '[O][0]',
]

const tests = [
  '(S === S)',
  '!S',
  'L.includes(S)',
  '(L === L)',
  '(O === O)',
  'set.has(S)',
  'map.has(S)',
  'has(L, S)',
  '(S.length > 3)',
  '(S < S)',
  'Object.is(S, S)',
]

const statements = [
  's = S',
  't += S',
  'l = L',
  'm = L',
  'L.push(S)',
  'L.unshift(S)',
  'l.push.apply(l, L)',
  'm[0] = S',
  'r = O',
  'o.p = S',
  'o.q += S',
  '[s, t] = [t, S]',
  '({ p: s, q: user.q } = O)',
  'map.set(S, S)',
  'set.add(S)',
  'fill(L)',
  'rotate(L)',
  'shout(o)',
  'keep(S)',
  'user.p = S',
  'xs.push(S)',
  '[o].forEach((z) => { z.p = S })',
  'each(L, (z) => { t += z })',
  'if (B) { T } else { T }',
  'for (const z of L.slice(0, 2)) { s = z; T }',
  'switch (S) { case s: T; default: T }',
]

const grammar = fc.letrec((tie) => {
  const either = (leaves, forms) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: 'program' }, fc.constantFrom(...leaves), {
      weight: 2,
      arbitrary: filled(tie, forms),
    })
  return {
    S: either(['a', 'x', 's', 't', 'o.p', "'<b>'", `"it's"`, "''"], strings),
    L: either(['xs', 'l', 'l', 'm'], lists),
    O: either(['o', 'r', 'user'], objects),
    B: either(['on', '!on'], tests),
    T: either(['l.push(s)'], statements),
  }
})

/** Statements, and the expressions to print after them. */
export const program = fc
  .record({ body: fc.array(grammar.T, { maxLength: 4 }), printed: fc.array(grammar.S, { minLength: 1, maxLength: 3 }) })
  .map(({ body, printed }) => ({ code: [preamble, ...body].join(';\n'), printed }))

/** Data with functions that look closely at what they are given, and change it. */
export function outsideData(hostile, on) {
  let kept = ''
  const kind = (value) => typeof value
  return {
    a: hostile,
    x: 'plain',
    n: 1,
    on,
    xs: ['plain', hostile],
    user: { p: hostile, q: 'plain' },
    price: { valueOf: () => 5, toString: () => 'five' },
    page: { map: (change) => ['plain', hostile].map(change) },
    same: (value) => value,
    kind,
    kinds: (list) => list.map(kind).join(),
    kindOfP: ({ p }) => kind(p),
    kindOfResult: (make) => kind(make()),
    isString: (value) => typeof value === 'string',
    run: (make) => make(),
    has: (list, value) => list.includes(value),
    fill: (list) => list.push(hostile),
    rotate: (list) => list.length && list.push(list.shift()),
    shout: (object) => (object.p += '!'),
    each: (list, visit) => list.slice().forEach((item) => visit(item)),
    keep: (value) => (kept = value),
    recall: () => kept,
  }
}
