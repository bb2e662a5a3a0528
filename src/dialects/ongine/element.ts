import type { Json, JsonObject } from '../shared/json.ts'
import type { Context } from './context.ts'
import { isString, requireString, reject, warn } from './fields.ts'
import { passageOf } from './molds.ts'
import { childrenOf, lowerChildren } from './node.ts'
import { startLine, writeText } from './output.ts'
import { writeFilled } from './text.ts'

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/))

const voidElements = words('area base br col command embed hr img input keygen link meta param source track wbr')

/** These are on whenever they are present, even as `disabled="false"`. */
const booleanAttributes =
  words(`allowfullscreen async autofocus autoplay checked controls default defer disabled download
  formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required
  reversed selected`)

function writeAttribute(context: Context, name: string, json: Json): void {
  if (json.kind !== 'scalar') {
    const fix = 'Give it a string, a number, true, false or null.'
    return reject(context, json, `The attribute "${name}" cannot be an ${json.kind}.`, fix)
  }
  const { value } = json
  if (value === null) return
  if (typeof value === 'boolean' && booleanAttributes.has(name.toLowerCase()))
    return writeText(context, json, value ? ` ${name}` : '')
  writeText(context, json, ` ${name}="`)
  const encode = (text: string): string => text.replaceAll('"', '&quot;')
  // With a prefix such as `#` or `@`, a link to `#main` or an address would read as a mold.
  if (isString(json) && typeof context.options.alias !== 'string')
    writeFilled(context, passageOf(context, json), encode)
  else writeText(context, json, encode(String(value)))
  writeText(context, json, '"')
}

function writeAttributes(context: Context, attributes: Json): void {
  if (attributes.kind === 'scalar' && attributes.value === null) return
  if (attributes.kind !== 'object')
    return reject(context, attributes, '"attributes" must be an object.', 'Write it like "attributes": { "id": "a" }.')
  for (const [name, value] of attributes.fields) {
    if (!/^[^\s"'<>/={}]+$/.test(name)) {
      const fix = 'Leave out spaces, quotes and molds. Only the value of an attribute is filled.'
      const start = attributes.keys.get(name) ?? value.start
      reject(context, { start }, `${JSON.stringify(name)} is not the name of an attribute.`, fix)
    }
    writeAttribute(context, name, value)
  }
}

export function lowerElement(context: Context, node: JsonObject): void {
  const tag = requireString(context, node, 'tag', '"p"')
  const name = tag.value
  if (!/^\p{L}[^\s"'<>/={}]*$/u.test(name)) {
    const fix = 'Write the name alone, with no mold in it, and put attributes in "attributes".'
    reject(context, tag, `${JSON.stringify(name)} is not the name of an element.`, fix)
  }
  startLine(context, node)
  writeText(context, node, `<${name}`)
  const attributes = node.fields.get('attributes')
  if (attributes) writeAttributes(context, attributes)
  writeText(context, node, '>')
  if (voidElements.has(name.toLowerCase())) {
    const [child] = childrenOf(node)
    if (child) warn(context, child, `<${name}> is a void element, so this is never printed.`, 'Remove its "in".')
    return
  }
  lowerChildren(context.options.pretty ? { ...context, depth: context.depth + 1 } : context, node)
  startLine(context, node)
  writeText(context, node, `</${name}>`)
}
