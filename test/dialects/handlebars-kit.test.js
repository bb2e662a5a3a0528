import { expect, test } from 'vitest'
import { renderer, thrown } from '../support/render.js'

const render = renderer('handlebars')
const data = { xs: ['a<', 'b', 'c'], user: { name: 'Ada', age: 0 }, none: null }

test.each([
  ['{{#first xs}}[{{this}}]{{/first}}', '[a&lt;]'],
  ['{{#any none user}}{{name}}{{else}}nobody{{/any}}', 'Ada'],
  ['{{#get user "age"}}{{this}}{{else}}unknown{{/get}}', '0'],
  ['{{#get user "height"}}{{this}}{{else}}unknown{{/get}}', 'unknown'],
])('the kit as a block: %s', (source, expected) => expect(render(source, data)).toBe(expected))

test.each([
  ['{{pow 2}}', 'pow needs at least 2 arguments'],
  ['{{lookup user}}', 'lookup requires exactly two arguments'],
])('%s says what is missing', (source, message) =>
  expect(thrown(() => render(source, data)).message).toContain(message),
)
