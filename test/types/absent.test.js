import { expect, test } from 'vitest'
import { lay } from '../support/files.js'
import { engineOf } from '../support/render.js'
import { sync } from './sync.js'
import { tsc } from './tsc.js'

/** Each is an EJS tag that reads `x`, and a value of `x` that it renders. */
const uses = [
  ['x', '1'],
  ['x + 1', '1'],
  ['x.a', '{ a: 1 }'],
  ['x.a || "-"', '{ a: 1 }'],
  ['x?.a.b', '{ a: { b: 1 } }'],
  ['x?.[x.length - 1]', '[1]'],
  ['x?.a.concat(x.b)', '{ a: "", b: 1 }'],
  ['x[0]', '[1]'],
  ['x()', '() => 1'],
  ['x?.()', '() => 1'],
  ['x`a`', '() => 1'],
  ['new x()', 'Date'],
  ['"a" in x', '{ a: 1 }'],
  ['Object.entries(x).length', '{ a: 1 }'],
  ['Object.keys(x)', '"text"'],
  ['Object.values(x.a)', '{ a: [1] }'],
  ['Object.keys(x ?? {})', '{ a: 1 }'],
  ['x && Object.keys(x)', '{ a: 1 }'],
  ['Object.fromEntries(x)', '[[1, 2]]'],
  ['Object.assign({}, x)', '{ a: 1 }'],
  ['Array.from(x)', 'new Set([1])'],
  ['Math.max(...x)', '[1]'],
  ['[0, ...x]', '"text"'],
  ['({ ...x })', '{ a: 1 }'],
  ['(({ ...rest }) => rest)(x)', '{ a: 1 }'],
  ['((Object) => Object.keys(x))({ keys: String })', '1'],
  ['(x || []).map((item) => item)', '[1]'],
  ['(x ? "a" : "b") + x.a', '{ a: 1 }'],
  ['JSON.stringify(x)', '1'],
]

const throws = (engine, source, data) => {
  try {
    engine.render(source, new Function(`return ${data}`)())
    return false
  } catch {
    return true
  }
}

/** What tsc says of each piece of data, beside what a render does with it. */
async function verdicts(cases, options) {
  const files = cases.flatMap(([source, data], index) => [
    [`p${index}.ejs`, source],
    [`use${index}.ts`, `import page from './p${index}.ejs'\npage(${data})`],
  ])
  const root = lay(Object.fromEntries(files))
  await sync(root, options)
  const errors = tsc(root, { allowArbitraryExtensions: true })
  const engine = engineOf('ejs', options)
  const list = (isRefused) => cases.filter(isRefused).map((pair) => pair.join(' with '))
  return {
    refused: list((_, index) => errors.some((error) => error.startsWith(`use${index}.ts`))),
    thrown: list(([source, data]) => throws(engine, source, data)),
  }
}

const withEach = (value) => ['{}', '{ x: undefined }', '{ x: null }', `{ x: ${value} }`]

test('tsc refuses an absent value exactly where the render throws', async () => {
  const cases = uses.flatMap(([code, value]) => withEach(value).map((data) => [`<%= ${code} %>`, data]))
  const { refused, thrown } = await verdicts(cases)
  expect(thrown.length).toBeGreaterThan(40)
  expect(refused).toEqual(thrown)
})

test('under strict, printing it is enough', async () => {
  const sources = ['<%= x %>', '<%= x ?? "-" %>', '<% if (x) { %><%= x %><% } %>']
  const cases = sources.flatMap((source) => withEach('1').map((data) => [source, data]))
  const { refused, thrown } = await verdicts(cases, { strict: true })
  expect(thrown).toHaveLength(2)
  expect(refused).toEqual(thrown)
})

test('a model with optional fields fits templates that print them', async () => {
  const root = lay({
    'one.dust': '{name} {nick} {address.city}',
    'one.handybars': '{{name}} {{nick}} {{address.city}}',
    'all.ejs': '<% for (const user of users) { %><%= user.name.trim() %> <%= user.nick %><% } %>',
    'use.ts': `import dust, { type Data } from './one.dust'
      import bars from './one.handybars'
      import all from './all.ejs'
      declare const user: { id: number; name: string; nick?: string; address?: { city?: string } }
      const data: Data = user
      dust(data) + bars(user) + all({ users: [user] })
      all({ users: [{ nick: 'a' }] })`,
  })
  await sync(root)
  expect(tsc(root, { allowArbitraryExtensions: true, exactOptionalPropertyTypes: true })).toEqual([
    expect.stringMatching(/^use\.ts\(7,.*Property 'name' is missing in type '\{ nick: string; \}'/),
  ])
})
