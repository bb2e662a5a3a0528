import type { PlaceWarning } from '../diagnostics/catalogue.ts'
import type { Guard } from '../ir/traits.ts'
import { modeOfValue, type ScriptContent } from './content/script.ts'
import { keepsQuotes } from './guards.ts'
import type { Position, Positions } from './position.ts'

/** The places where HTML escaping is not enough, each with the code of its warning. */
const codes = {
  unknown: 'data-in-unknown-place',
  'tag-name': 'data-in-tag-name',
  'attribute-name': 'data-in-attribute-name',
  unquoted: 'data-in-unquoted-attribute',
  url: 'data-starts-url',
  'script-url': 'data-in-script-url',
  srcdoc: 'data-in-srcdoc',
  style: 'data-in-style',
  'style-attribute': 'data-in-style-attribute',
  script: 'data-in-script',
  'script-string': 'data-in-script',
  /** A template literal, a regular expression or a comment. */
  'script-other': 'data-in-script',
  handler: 'data-in-event-handler',
  'handler-string': 'data-in-event-handler',
  'handler-other': 'data-in-event-handler',
} as const

type RiskyPlace = keyof typeof codes

/**
 * Escaping keeps data harmless in a URL's `query`, but only percent-encoding keeps it one component. A value that is fit
 * for `percent` has been encoded in part, so its `%` are escapes already.
 */
export type Place = RiskyPlace | 'query' | 'percent'

function inScript(host: 'script' | 'handler', script: ScriptContent): RiskyPlace {
  const mode = modeOfValue(script)
  return mode === 'code' ? host : mode === '"' || mode === "'" ? `${host}-string` : `${host}-other`
}

function inValue({ content }: Position): RiskyPlace[] {
  switch (content?.language) {
    case 'script':
      return [content.syntax === 'url' ? 'script-url' : inScript('handler', content)]
    case 'style':
      return ['style-attribute']
    case 'page':
      return ['srcdoc']
    case 'url':
      return content.part === 'start' || content.part === 'after-value' ? ['url'] : []
    default:
      return []
  }
}

/** An unquoted value can be two places at once. The one to mend first comes first. */
function placesAt(position: Position): RiskyPlace[] {
  switch (position.state) {
    case 'text':
      return position.held === '<' || position.held === '</' ? ['tag-name'] : []
    case 'raw-text':
      if (position.content?.language === 'script') return [inScript('script', position.content)]
      return position.tag === 'script' ? ['script'] : position.tag === 'style' ? ['style'] : []
    case 'unknown':
      return ['unknown']
    case 'tag-name':
      return ['tag-name']
    case 'before-name':
    case 'name':
    case 'after-name':
      return ['attribute-name']
    case 'before-value':
    case 'value':
      return position.quote ? inValue(position) : ['unquoted', ...inValue(position)]
    default:
      return []
  }
}

const isInValue = ({ state }: Position): boolean => state === 'value' || state === 'before-value'

/** The warning for a value with this guard, if any of the positions calls for one. A known place is named first. */
export function faultOf(guard: Guard, at: Positions, escapes: boolean): PlaceWarning | undefined {
  if (guard === 'harmless') return undefined
  if (keepsQuotes(guard) && at.some(isInValue)) return 'script-json-in-attribute'
  const places = escapes ? at.flatMap(placesAt).filter((place) => !guard.includes(place)) : []
  const place = places.find((candidate) => candidate !== 'unknown') ?? places[0]
  return place && codes[place]
}
