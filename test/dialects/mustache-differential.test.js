import fc from 'fast-check'
import Mustache from 'mustache'
import { expect, test } from 'vitest'
import { randomData, randomTemplate } from '../support/random-mustache.js'
import { engineOf } from '../support/render.js'

const numRuns = Number(process.env.RUNS ?? 1000)
const seed = Number(process.env.SEED ?? 7)

/** Where the spec overrules mustache.js: a dotted name is read from the nearest object that has its first key. */
class SpecContext extends Mustache.Context {
  push(view) {
    return new SpecContext(view, this)
  }

  lookup(name) {
    if (name.indexOf('.') <= 0) return super.lookup(name)
    let owner = new Mustache.Context(this.view, this.parent)
    while (owner && !(typeof owner.view === 'object' && name.split('.')[0] in (owner.view ?? {}))) owner = owner.parent
    const alone = new Mustache.Context(owner?.view)
    alone.lookup(name)
    // A function is still to be called on the current context.
    this.cache[name] = alone.cache[name]
    return super.lookup(name)
  }
}

function original(source, data, partials) {
  try {
    return new Mustache.Writer().render(source, new SpecContext(data), partials)
  } catch {
    return undefined
  }
}

/** A lambda's `render` would have to parse its text again, with other delimiters than those it was compiled with. */
const needsParser = (error, sources) =>
  error.message.includes('can only render its own text') && sources.some((source) => /=(<%|\|) /.test(source))

test('random templates with functions in the data render as in mustache.js, as strings and as promises', async () => {
  let compared = 0
  const agree = async (source, partials, data) => {
    // mustache.js throws for a name inside a section whose item is null.
    const expected = original(source, data, partials)
    if (expected === undefined) return
    const engine = engineOf('mustache', { partials })
    try {
      expect(engine.render(source, data)).toBe(expected)
    } catch (error) {
      if (needsParser(error, [source, ...Object.values(partials)])) return
      throw error
    }
    expect(await engine.renderAsync(source, data)).toBe(expected)
    compared++
  }
  const partials = fc.record({ p1: randomTemplate(['p2'], 2), p2: randomTemplate([], 1) })
  await fc.assert(fc.asyncProperty(randomTemplate(['p1', 'p2']), partials, randomData, agree), { seed, numRuns })
  expect(compared).toBeGreaterThan(numRuns * 0.9)
}, 3_600_000)

test('scraps of syntax are text, tags or errors exactly where they are in mustache.js', () => {
  const scraps = ['{{', '{{', '}}', '}}', '{{a}}', '{{#a}}', '{{/a}}', '{{=[ ]=}}', ...'{}#^/&!=[]a. \n']
  const agree = (parts) => {
    const [source, data] = [parts.join(''), { a: '<' }]
    const expected = original(source, data)
    const render = () => engineOf('mustache').render(source, data)
    if (expected === undefined) expect(render).toThrow(/:\d+:\d+: /)
    else expect(render()).toBe(expected)
  }
  fc.assert(fc.property(fc.array(fc.constantFrom(...scraps), { maxLength: 10 }), agree), { seed, numRuns: numRuns * 3 })
}, 3_600_000)
