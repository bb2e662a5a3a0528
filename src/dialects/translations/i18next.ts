import { quote } from '../../compiler/emit/code.ts'
import { asExpression, concatenate, formatted, type Format, type Writer, type Written } from './writer.ts'

/** `{{price, currency(EUR)}}` and `$t(other.key)`. The runtime fills a plain `{{name}}` by itself. */
const special = /(\{\{[^{},]+,[^{}]+\}\}|\$t\([^()]*\))/

const kinds = new Map<string, Format['kind']>([
  ['number', 'number'],
  ['currency', 'number'],
  ['datetime', 'date'],
  ['list', 'list'],
])

function optionValue(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true'
  return /^\d+$/.test(text) ? Number(text) : text.replace(/^'|'$/g, '')
}

/** `minimumFractionDigits: 2; useGrouping: false`, or the bare code of a currency. */
function readOptions(format: string, text: string): object {
  const entries = text.split(';').flatMap((entry) => {
    const [, key = 'currency', value = ''] = /^\s*(?:(\w+)\s*:)?(.*)$/s.exec(entry) ?? []
    return value.trim() ? [[key, optionValue(value.trim())]] : []
  })
  return { ...(format === 'currency' && { style: 'currency' }), ...Object.fromEntries(entries) }
}

function writeFormat(writer: Writer, mark: string): string {
  const [, name = '', format = '', options = ''] = /^\{\{-?([^,]+),\s*(\w+)(?:\((.*)\))?\s*\}\}$/s.exec(mark) ?? []
  const kind = kinds.get(format.toLowerCase())
  if (kind)
    return formatted(writer, { kind, name: name.trim(), mark, options: readOptions(format.toLowerCase(), options) })
  writer.warn(
    `${mark}, whose format is not known, so the value prints as it is`,
    `The formats are ${[...kinds.keys()].join(', ')}. For another, format the value in the template.`,
  )
  return asExpression(writer, { text: mark.replace(/,.*/s, '}}') })
}

function writeNested(writer: Writer, mark: string): string {
  const code = writer.nested(mark.slice('$t('.length, -1).trim())
  if (code === undefined)
    writer.warn(`${mark}, which prints as it is`, 'Name one other message there, by a fixed key and with no options.')
  return code ?? quote(mark)
}

export function writeI18next(writer: Writer, text: string): Written {
  const parts = text.split(special)
  if (parts.length === 1) return { text }
  const codes = parts.map((part, index) => {
    if (index % 2 === 0) return asExpression(writer, { text: part })
    return part.startsWith('$') ? writeNested(writer, part) : writeFormat(writer, part)
  })
  return { code: concatenate(codes) }
}
