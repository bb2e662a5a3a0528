import fc from 'fast-check'

/** Fills each `S`, `L`, `B`, `O` and `T` of one of the forms from the rule of that name. */
export const filled = (tie, forms) =>
  fc.oneof(
    ...forms.map((form) => {
      const pieces = form.split(/\b([SLBOT])\b/)
      return fc
        .tuple(...pieces.map((piece, index) => (index % 2 ? tie(piece) : fc.constant(piece))))
        .map((all) => all.join(''))
    }),
  )

const strings = [
  '`<p>${S}</p>`',
  '`${S}-${L}`',
  '(S + S)',
  '(n + n + S)',
  '(S + L)',
  '(B ? S : S)',
  '(S || S)',
  '(S && S)',
  '(none ?? S)',
  '(B && S || S)',
  '(L[0] ?? S)',
  '(L.at(-1) || S)',
  'L.join(S)',
  'L.join()',
  "L.join('')",
  "(none?.map((x) => S).join('') ?? S)",
  "(L?.map((x) => S).join('<br>') || S)",
  "L.reduce((all, x) => all + S, '')",
  'L.reduce((all, x) => { all += S; return all }, S)',
  'L.reduce((all, x) => `${all}<hr>${x}`, S)',
  'L.reduce((all, x) => [...all, S], []).join(S)',
  'S.trim()',
  'S.repeat(2)',
  '((x) => S)(S)',
  '(({ z, y = S }) => z + y)({ z: S })',
  '(([y = S]) => y + S)(L)',
  '({ p: S, q: S }).p',
  "({ p: { r: S }, q: { r: S } })[on ? 'q' : 'p'].r",
  'new Map([[x, S]]).get(x)',
  '(typeof S)',
  '(() => { let s = S; s += S; return s })()',
  "(() => { let all = ''; for (const y of L) all += y + S; return all })()",
  "(() => { let all = '<ul>'; L.forEach((x) => all += S); return B ? all : all + S })()",
  "(() => { const rows = []; L.forEach((x) => { rows.push(S, S) }); return rows.length ? rows.join('') : S })()",
  '(() => { const rows = [S]; rows.unshift(...L); rows[0] += S; return `${rows}` })()',
  "(() => { const f = (x) => S; return f(S) + L.map(f).join('') })()",
  '(() => { function f(x) { if (B) return S; return S } return `${f(S)}${f(a) === f(a)}` })()',
  '(() => { const f = (d, x) => d ? `<b>${f(d - 1, x)}</b>` : S; return f(2, S) })()',
  '(() => { const s = S; switch (s) { case S: return S; default: return s } })()',
  '(() => { const s = S; return s + kind(s) + kind([s][0]) + new Set([s, s]).size })()',
  '(() => { const o = { list: [] }; o.list.push(S); o.p = S; o.p += S; return o.list.join() + o.p })()',
]
const lists = [
  '[S, S]',
  '[...L, S]',
  'L.map((x) => S)',
  'L.map(function (x) { return S })',
  'L.flatMap((x) => [x, S])',
  'L.filter((x) => B)',
  'L.filter((x, i, all) => all.indexOf(x) === i)',
  'L.concat(L)',
  'L.slice(1)',
  'L.toReversed()',
  '(B ? L : L)',
  'Array.from(L, (x) => S)',
  'Object.values({ p: S, q: S })',
]
const tests = ['(S === S)', '(S != S)', '!S', 'L.includes(S)', 'L.length', 'L.some((x) => x === S)', '(B && B)']

/** JavaScript that builds a string from literals and from `a`, `x`, `xs`, `n`, `on`, `none` and `kind`. */
export const expression = fc.letrec((tie) => {
  const either = (leaves, forms) =>
    fc.oneof({ maxDepth: 4, depthIdentifier: 'js' }, fc.constantFrom(...leaves), {
      weight: 3,
      arbitrary: filled(tie, forms),
    })
  return {
    S: either(['a', 'x', 'x', "'<b>'", `"it's"`, "''", "' t '"], strings),
    L: either(['xs', '[]'], lists),
    B: either(['on', '!on'], tests),
  }
}).S
