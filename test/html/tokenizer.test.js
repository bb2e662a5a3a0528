import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { atStart } from '../../src/compiler/html/position.ts'
import { advance } from '../../src/compiler/html/tokenizer.ts'

const pieces = [
  ...'<a |<b>|</b>|<script>|</script|</SCRIPT>|<style |</style>|<textarea>|</textarea>|<!--|-->|--!>|<!|<?| id=| href="'.split(
    '|',
  ),
  ...`<>"'=/- \nx`,
]
const documents = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''))

/** Where parse5 puts the `§`. */
function locate(node) {
  if (node.nodeName === '#comment' && node.data.includes('§')) return 'comment'
  if (node.value?.includes('§'))
    return /^(?:script|style|textarea)$/.test(node.parentNode.nodeName) ? node.parentNode.nodeName : 'text'
  if (node.tagName?.includes('§')) return 'tag-name'
  const attribute = node.attrs?.find(({ name, value }) => (name + value).includes('§'))
  if (attribute) return attribute.name.includes('§') ? 'name' : 'value'
  return node.childNodes?.map(locate).find(Boolean)
}

test('agrees with parse5, wherever the text is cut', () => {
  let compared = 0
  const agrees = (html) => {
    const text = `${html}x§`
    const [position] = advance(atStart, text)
    const [stepwise] = [...text].reduce((at, character) => advance(at, character), atStart)
    // The state of a script's JavaScript is judged from a whole text, and is not the tokenizer's.
    expect(stepwise).toEqual({ ...position, content: stepwise.content })
    // parse5 drops end tags' attributes and repeated ones.
    const expected = locate(parseFragment(`${text}"'>`))
    if (!expected) return
    compared++
    expect({ 'raw-text': position.tag, declaration: 'comment' }[position.state] ?? position.state).toBe(expected)
  }
  fc.assert(fc.property(documents, agrees), { seed: 1, numRuns: 3000 })
  expect(compared).toBeGreaterThan(2500)
})
