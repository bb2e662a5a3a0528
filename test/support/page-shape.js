import { parseFragment } from 'parse5'

export const attributeOf = (node, name) => node.attrs?.find((attribute) => attribute.name === name)?.value
export const textIn = (node) => node.childNodes.map(({ value }) => value).join('')
const isTemplate = (node) => node.nodeName === 'script' && attributeOf(node, 'type') === 'text/template'

/** Every element and comment, those of inner pages too. */
export function nodesOf(html) {
  const nodes = []
  for (const stack = [parseFragment(html)]; stack.length;) {
    const node = stack.pop()
    if (node.nodeName[0] !== '#' || node.nodeName === '#comment') nodes.push(node)
    const inner = isTemplate(node) ? textIn(node) : attributeOf(node, 'srcdoc')
    stack.push(...(inner === undefined ? (node.childNodes ?? []).toReversed() : [parseFragment(inner)]))
  }
  return nodes
}

/** What ends a declaration or loads a file, outside strings, comments and escapes. */
const marksOfCss = (css) =>
  css.replace(/\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/\*[^]*?\*\//g, '').match(/[;{}@"']|url\(/gi)

/** What data must not change. */
export const shapeOf = (html) =>
  nodesOf(html).map((node) => ({
    name: node.nodeName,
    attributes: node.attrs?.map(({ name }) => name),
    css: marksOfCss(node.nodeName === 'style' ? textIn(node) : (attributeOf(node, 'style') ?? '')),
    candidates: attributeOf(node, 'srcset')?.endsWith(' 2x') && attributeOf(node, 'srcset').trim().split(/,\s/).length,
  }))

export const urlsOf = (node) =>
  (node.attrs ?? []).filter(({ name }) => /^(?:href|src|action|formaction|to)$/.test(name)).map(({ value }) => value)
