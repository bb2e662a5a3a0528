import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser'
import { quote } from '../../compiler/emit/code.ts'
import { call, concatenate, formatted, formsOf, type Writer, type Written } from './writer.ts'

const icuSigns = [
  // {count, plural, ...} or {price, number}
  /(?<!\{)\{\s*[^{}\s,]+\s*,\s*(?:plural|select|selectordinal|number|date|time|choice|spellout|ordinal|duration)\s*[,}]/u,
  // A choice of any other type, such as a mistyped {count, plurl, one {...}}
  /\{\s*[^{}\s,]+\s*,\s*\w+\s*,[^{}]*\{/u,
  // '{' and it''s
  /'[{}]'|\p{L}''[\p{L}{]/u,
]

/**
 * Only a typed argument or one of ICU's own quotings makes a message ICU. Elsewhere an apostrophe is an apostrophe:
 * ICU would read `l'{name}` as the start of quoted text.
 */
export const isIcu = (text: string): boolean => icuSigns.some((sign) => sign.test(text))

const day = { day: 'numeric', year: 'numeric' }
const minute = { hour: 'numeric', minute: 'numeric' }
const withZone = { ...minute, second: 'numeric', timeZoneName: 'short' }

const styles: Record<'number' | 'date' | 'time', Record<string, object>> = {
  number: { '': {}, integer: { maximumFractionDigits: 0 }, percent: { style: 'percent' } },
  date: {
    '': {},
    short: { ...day, month: 'numeric', year: '2-digit' },
    medium: { ...day, month: 'short' },
    long: { ...day, month: 'long' },
    full: { ...day, month: 'long', weekday: 'long' },
  },
  time: {
    '': { ...minute, second: 'numeric' },
    short: minute,
    medium: { ...minute, second: 'numeric' },
    long: withZone,
    full: withZone,
  },
}

type FormatElement = Extract<MessageFormatElement, { type: TYPE.number | TYPE.date | TYPE.time }>
type PluralElement = Extract<MessageFormatElement, { type: TYPE.plural }>

function writeFormat(writer: Writer, { type, value: name, style }: FormatElement): string {
  const word = type === TYPE.number ? 'number' : type === TYPE.date ? 'date' : 'time'
  const format = { kind: word === 'number' ? word : 'date', name, mark: `{${name}}` } as const
  if (style && typeof style === 'object') {
    const { scale, ...options } = { scale: 1, ...style.parsedOptions }
    return formatted(writer, { ...format, options, scale })
  }
  const options = Object.hasOwn(styles[word], style ?? '') ? styles[word][style ?? ''] : undefined
  const example = word === 'number' ? '::currency/EUR' : '::yMMMd'
  if (!options) writer.warn(`the ${word} style "${style}", which is not known`, `Write a skeleton, such as ${example}.`)
  return formatted(writer, { ...format, options: options ?? styles[word][''] ?? {} })
}

/** `plural` is the one whose number `#` stands for. */
function writeElement(writer: Writer, element: MessageFormatElement, plural?: PluralElement): string {
  switch (element.type) {
    case TYPE.literal:
    case TYPE.tag:
      return quote(element.value)
    case TYPE.argument:
      return call(writer, 'fillMessage', quote(`{${element.value}}`), 'values')
    case TYPE.pound:
      return plural
        ? formatted(writer, { kind: 'number', name: plural.value, mark: '#', options: {}, offset: plural.offset })
        : quote('#')
    case TYPE.select:
    case TYPE.plural: {
      const within = element.type === TYPE.plural ? element : undefined
      const forms = formsOf(
        Object.entries(element.options).map(([name, { value }]) => [name, writeElements(writer, value, within)]),
      )
      if (!within) return call(writer, 'messageSelect', 'values', quote(element.value), forms)
      const { pluralType = 'cardinal', offset } = within
      const rest = pluralType === 'cardinal' && !offset ? [] : [quote(pluralType), `${offset}`]
      return call(writer, 'messagePlural', 'values', quote(element.value), quote(writer.locale), forms, ...rest)
    }
    default:
      return writeFormat(writer, element)
  }
}

/** The element as text for `fillMessage`, unless it needs code. */
function asPlainText(element: MessageFormatElement): string | undefined {
  if (element.type === TYPE.argument) return `{${element.value}}`
  return element.type === TYPE.literal && !/[{}]/.test(element.value) ? element.value : undefined
}

function writeElements(writer: Writer, elements: MessageFormatElement[], plural?: PluralElement): Written {
  const texts = elements.map(asPlainText)
  if (!texts.includes(undefined)) return { text: texts.join('') }
  return { code: concatenate(elements.map((element) => writeElement(writer, element, plural))) }
}

export function writeIcu(writer: Writer, text: string): Written {
  let elements: MessageFormatElement[]
  try {
    elements = parse(text, { ignoreTag: true, locale: new Intl.Locale(writer.locale) })
  } catch (error) {
    const reason =
      error instanceof Error
        ? error.message.replace(/^[A-Z_]+$/, (name) => name.toLowerCase().replaceAll('_', ' '))
        : error
    writer.warn(
      `ICU syntax that can't be read (${reason}), and prints as it is`,
      'The types are plural, selectordinal, select, number, date and time, and each choice needs an `other`.',
    )
    return { text }
  }
  return writeElements(writer, elements)
}
