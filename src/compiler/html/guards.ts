import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Print } from '../ir/nodes.ts'
import type { Guard } from '../ir/traits.ts'

export const unguarded: Guard = []

/** What the results of JavaScript's own encoders are fit for, once they are escaped. */
export const encoderGuards = {
  json: ['handler'],
  uri: ['unquoted', 'percent', 'script-string'],
  /** Not a handler's string: `'` is left alone, and a browser turns `&#39;` back into `'` before it runs a handler. */
  uriComponent: ['unquoted', 'url', 'query', 'srcdoc', 'style', 'style-attribute', 'script-string'],
} satisfies Record<string, Guard>

/** A lookup with no keys is the value that it starts from. */
export const withoutEmptyPath = (value: Expression): Expression =>
  value.type === 'Lookup' && typeof value.from === 'object' && !value.path.length ? value.from : value

/** A function stands for its result. `printed` is the guard of the value that a format is given. */
export function guardOf(value: Expression | undefined, printed: Guard = unguarded): Guard {
  switch (value?.type) {
    case 'Context':
      return value.part === 'printed' ? printed : unguarded
    case 'Literal':
      return 'harmless'
    case 'Runtime':
    case 'Import':
      return value.traits?.guard ?? unguarded
    case 'Operation':
      return value.operator === '??' && value.operands[1]?.type === 'Literal'
        ? guardOf(value.operands[0], printed)
        : unguarded
    case 'Lookup':
      return typeof value.from === 'object' && !value.path.length ? guardOf(value.from, printed) : unguarded
    case 'Translate':
      return value.key.type === 'Literal' && !hasValues(value.values) ? 'harmless' : unguarded
    case 'Call': {
      const { guardFrom } = traitsOf(value.callee)
      const source = guardFrom === undefined ? value.callee : value.args[guardFrom]
      if (source?.type !== 'List') return guardOf(source, printed)
      if (!source.items.every(({ type }) => type === 'Runtime' || type === 'Import' || type === 'Call'))
        return unguarded
      const filter = source.items.findLast((item) => traitsOf(item).guardFrom === undefined)
      return filter ? guardOf(filter) : printed
    }
    default:
      return unguarded
  }
}

const hasValues = (values: Expression | undefined): boolean =>
  values !== undefined && (values.type !== 'Dictionary' || values.entries.length > 0)

/** No filter can put text from the data into a value that has none. */
export const guardOfPrint = ({ format }: Print, ofValue: Guard): Guard =>
  format && ofValue !== 'harmless' ? guardOf(format, ofValue) : ofValue

/** JSON that is made for `<script>` alone keeps its double quotes, which can end an attribute's value. */
export const keepsQuotes = (guard: Guard): boolean => guard.length === 1 && guard[0] === 'script'
