import { holdsScript, holdsUrl } from './attributes.ts'
import type { Position } from './position.ts'

/** The places where HTML escaping is not enough, each with the code of its warning. */
export const codes = {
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

export type Place = keyof typeof codes

const scriptSchemes = ['javascript:', 'vbscript:']
const harmfulSchemes = [...scriptSchemes, 'data:']

const inScript = (host: 'script' | 'handler', { script }: Position): Place =>
  script === 'code' ? host : script === '"' || script === "'" ? `${host}-string` : `${host}-other`

function inValue(position: Position): Place[] {
  const { attribute, prefix, tag } = position
  if (holdsScript(attribute)) return [inScript('handler', position)]
  if (attribute === 'style') return ['style-attribute']
  if (attribute === 'srcdoc') return ['srcdoc']
  if (!holdsUrl(attribute) || (attribute === 'data' && tag !== 'object')) return []
  if (scriptSchemes.some((scheme) => prefix.startsWith(scheme))) return ['script-url']
  return harmfulSchemes.some((scheme) => scheme.startsWith(prefix)) ? ['url'] : []
}

/** An unquoted value can be two places at once. The one to mend first comes first. */
export function placesAt(position: Position): Place[] {
  switch (position.state) {
    case 'text':
      return position.held === '<' || position.held === '</' ? ['tag-name'] : []
    case 'raw-text':
      return position.tag === 'script' ? [inScript('script', position)] : position.tag === 'style' ? ['style'] : []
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
