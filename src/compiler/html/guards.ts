import type { Expression, Print, RuntimeName } from '../ir/nodes.ts'
import type { Place } from './places.ts'

/** What is known of a printed value: the places that it is fit for, or that it holds no text from the data. */
export type Guard = readonly Place[] | 'harmless'

export const unguarded: Guard = []

export const guards = {
  url: ['url'],
  /** The only one whose quotes are not escaped afterwards. */
  scriptJson: ['script'],
  json: ['handler'],
  uri: ['unquoted', 'script-string'],
  /** It leaves `'`, `(` and `)` alone, and a browser turns `&#39;` back into `'` before it runs a handler. */
  uriComponent: ['unquoted', 'url', 'srcdoc', 'style', 'style-attribute', 'script-string'],
} satisfies Record<string, Guard>

/** These give numbers or booleans. */
const harmless: RuntimeName[] = [
  'barsFirst',
  'barsIndex',
  'barsLast',
  'dustMath',
  'dustPosition',
  'dustSize',
  'kitAdd',
  'kitCeil',
  'kitDiv',
  'kitFloor',
  'kitLength',
  'kitMax',
  'kitMean',
  'kitMin',
  'kitMul',
  'kitPi',
  'kitPow',
  'kitRound',
  'kitSub',
]

const results = new Map<RuntimeName, Guard>([
  ...harmless.map((name): [RuntimeName, Guard] => [name, 'harmless']),
  ['safeUrl', guards.url],
  ['scriptJson', guards.scriptJson],
  ['dustJsString', ['script-string', 'handler-string']],
  ['dustJson', ['script', 'script-string', 'handler']],
  ['dustUri', guards.uri],
  ['dustUriComponent', guards.uriComponent],
  ['kitStringify', guards.json],
  ['kitUrlencode', guards.uriComponent],
  // The author vouches for it.
  ['raw', 'harmless'],
])

/** These hand on their first argument. */
const transparent = new Set<RuntimeName>([
  'barsPrint',
  'barsPrintAmong',
  'barsPrintIn',
  'barsPrintRaw',
  'dustChunk',
  'dustPrint',
  'dustPrintIn',
  'dustUnquote',
  'dustUnquotePending',
  'escape',
])

const nameOf = (callee: Expression): RuntimeName | undefined => (callee.type === 'Runtime' ? callee.name : undefined)

/** What a helper's result is fit for. One of the user's that replaces `safeUrl` or `scriptJson` has the same purpose. */
export function guardOfHelper(helper: Expression | undefined): Guard {
  switch (helper?.type) {
    case 'Runtime':
      return results.get(helper.name) ?? unguarded
    case 'Import':
      return helper.name === 'safeUrl' ? guards.url : helper.name === 'scriptJson' ? guards.scriptJson : unguarded
    case 'Call':
      if (nameOf(helper.callee) === 'barsKit') return guardOfHelper(helper.args[0])
      return ['prefer', 'barsShadow'].includes(nameOf(helper.callee) ?? '')
        ? guardOfHelper(helper.args.at(-1))
        : unguarded
    default:
      return unguarded
  }
}

export const givesNumber = (value: Expression): boolean =>
  value.type === 'Call' && harmless.some((name) => name === nameOf(value.callee))

/** `undefined` for the printed value itself, where a format only hands that on. */
function guardOf(value: Expression | undefined): Guard | undefined {
  switch (value?.type) {
    case 'Context':
      return value.part === 'printed' ? undefined : unguarded
    case 'Literal':
      return 'harmless'
    case 'Either':
      return guardOf(value.closed)
    case 'Operation':
      return value.operator === '??' && value.operands[1]?.type === 'Literal' ? guardOf(value.operands[0]) : unguarded
    case 'Lookup':
      return typeof value.from === 'object' && !value.path.length ? guardOf(value.from) : unguarded
    case 'Translate':
      return value.key.type === 'Literal' && !hasValues(value.values) ? 'harmless' : unguarded
    case 'Call':
      return guardOfCall(value.callee, value.args)
    default:
      return unguarded
  }
}

const hasValues = (values: Expression | undefined): boolean =>
  values !== undefined && (values.type !== 'Dictionary' || values.entries.length > 0)

function guardOfCall(callee: Expression, args: Expression[]): Guard | undefined {
  const name = nameOf(callee)
  const [first, , filters] = args
  if (name && transparent.has(name)) return guardOf(first)
  if (name === 'barsInvoke') return first?.type === 'Lookup' ? guardOf(first) : guardOfHelper(first)
  if (name === 'dustHelper' || name === 'barsCallKit') return guardOfHelper(first)
  if (name !== 'dustFilter' || filters?.type !== 'List') return guardOfHelper(callee)
  const last = filters.items.findLast((filter) => nameOf(filter) !== 'escape')
  return last && guardOfHelper(last)
}

/** What the last filter of a print makes it fit for; `undefined` if it has none. */
export const guardOfFormat = ({ format }: Print): Guard | undefined => format && guardOf(format)

export const guardOfValue = (value: Expression): Guard => guardOf(value) ?? unguarded
