import type { Analysis } from '../analysis.ts'
import type { Node } from '../ir/nodes.ts'
import { bodiesOfTemplate, walk } from '../ir/walk.ts'

const tag = /@type(?=[\s{])/g
const commentEnd = /[!*]\}|[-_]?%>|\*\/|-->|\s\]\]/
const startsAsObject = /^\s*(?:readonly\s|\[\w+(?::|\s+in\s)|(?:[\w$]+|'[^']*'|"[^"]*")\s*\??\s*:)/

const isOnlyComments = (code: string): boolean => !code.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').trim()

/** A comment of the language is what no node covers. In code, a comment beside a statement is about that statement. */
const hidesTag = (node: Node): boolean =>
  node.type === 'Text' ||
  (node.type === 'Print' && node.value.type === 'Js') ||
  (node.type === 'Code' && !isOnlyComments(node.code))

function readType(text: string): string {
  const written = text.trim()
  const line = (): string => (/^.*/.exec(written)?.[0] ?? '').trim()
  if (!written.startsWith('{')) return line()
  let depth = 0
  for (const { 0: mark, index } of written.matchAll(/'[^'\n]*'|"[^"\n]*"|[{}]/g)) {
    depth += mark === '{' ? 1 : mark === '}' ? -1 : 0
    if (depth) continue
    const inside = written.slice(1, index).replace(/^[ \t]*(?:\*|\/\/)/gm, '')
    return startsAsObject.test(inside) ? `{${inside}}` : inside.trim()
  }
  return line().slice(1).trim()
}

/** The type that a `@type` comment gives the data. */
export function findAnnotation({ unit: { source }, template }: Analysis): string | undefined {
  if (!source.includes('@type')) return undefined
  const hidden = new Uint8Array(source.length)
  for (const body of bodiesOfTemplate(template))
    walk(body, (node) => hidesTag(node) && hidden.fill(1, node.start, node.end))
  // An HTML comment is text, and counts only if the tag is the first thing in it.
  for (const { 0: found, index } of source.matchAll(/<!--\s*@/g)) hidden[index + found.length - 1] = 0
  for (const { 0: found, index } of source.matchAll(tag)) {
    if (hidden[index] || /[\w{]/.test(source.charAt(index - 1))) continue
    const [inComment = ''] = source.slice(index + found.length).split(commentEnd, 1)
    const type = readType(inComment)
    if (type) return type
  }
  return undefined
}
