import { wildcard, type Content } from '../content/content.ts'
import { modeOfValue, readScript, type ScriptContent } from '../content/script.ts'
import { readStyle, type StyleContent } from '../content/style.ts'
import { atPart, type UrlContent } from '../content/url.ts'
import { isFitFor, type Fit, type Hints, type Step } from './fit.ts'
import type { Refusal } from './refusals.ts'

/** A fit inside an attribute's value or an element, before what that itself needs. */
export interface ContentFit extends Omit<Fit, 'after'> {
  after: Content
  /** The value may leave the content as it was. */
  mayBeEmpty?: boolean
}

/** `followsMark`: the HTML before the value is the start of an entity or an end tag, or in a script's `<!--`. */
export function fitScript(script: ScriptContent, hints: Hints, followsMark: boolean): ContentFit | Refusal {
  const mode = modeOfValue(script)
  if (mode === 'lost') return 'unclear-script'
  if (mode === '/' || mode === '/[') return 'regular-expression'
  // An empty value would let the text on its two sides join up.
  const joinsUp = mode !== 'code' && /^(?:\*\/|\$\{)/.test(script.held + hints.next) && !!script.held
  if (joinsUp || /[\\%]/.test(script.held)) return 'unfinished-mark'
  if (script.syntax === 'url' && !script.open.includes('f')) return 'script-url'
  const after = readScript(script, '0 ')
  if (mode === 'code' && script.last === 'dot') return 'property-name'
  if (script.isInWord && !followsMark) return { steps: ['scriptName'], after: script }
  if (mode === 'code') {
    const step =
      isFitFor(hints, 'handler') || isFitFor(hints, 'script')
        ? 'encodedValue'
        : script.syntax === 'json'
          ? 'jsonValue'
          : 'scriptValue'
    return { steps: [step], takesValue: true, after }
  }
  const family = 'script-string'
  if (followsMark || script.held) return { steps: ['scriptCodes'], family, rank: 1, after, mayBeEmpty: true }
  if (isFitFor(hints, 'handler-string')) return { steps: ['encodedString'], family, after }
  return { steps: ['scriptString'], family, after }
}

export function fitStyle(style: StyleContent, hints: Hints): ContentFit | Refusal {
  if (style.held === '\\' || style.held === '*') return 'unfinished-mark'
  const after = readStyle(style, 'x')
  if (style.mode === 'code' && !style.startsUrl) return { steps: ['styleValue'], after, mayBeEmpty: !!style.held }
  const steps: Step[] = style.startsUrl && !isFitFor(hints, 'url') ? ['safeUrl', 'styleString'] : ['styleString']
  return { steps, family: 'style-string', rank: steps.length, after }
}

function stepsAtStart({ form }: UrlContent, hints: Hints): Step[] {
  if (form === 'refresh') return ['safeRefresh']
  const own: Step[] = isFitFor(hints, 'url') ? [] : ['safeUrl']
  if (form !== 'srcset') return own
  // A value that is all that is left of the attribute may be a list of candidates.
  return /^\s*["']/.test(hints.next) && own.length ? ['safeSrcset'] : [...own, 'srcsetUrl']
}

export function fitUrl(url: UrlContent, hints: Hints, followsMark: boolean): ContentFit | Refusal {
  const { form, part } = url
  const family = `url ${form}`
  if (part === 'data') return 'data-url'
  if (part === 'value-is-scheme') return part
  if (part === 'query' || part === 'descriptor')
    return {
      steps: isFitFor(hints, 'query') ? [] : [isFitFor(hints, 'percent') ? 'urlEncoded' : 'urlComponent'],
      after: url,
    }
  if (followsMark && (part !== 'path' || form === 'list')) return 'unfinished-mark'
  if (form === 'list') return { steps: ['safeUrlList'], after: atPart(url, 'after-value') }
  if (part === 'path')
    return { steps: form === 'srcset' ? ['srcsetUrl'] : [], takesMarkup: form === 'one', family, after: url }
  if (part === 'after-value' && form === 'one') return { steps: ['urlRest'], family, rank: 1, after: url }
  if (hints.next.startsWith('://')) return { steps: ['safeScheme'], after: atPart(url, 'path') }
  return {
    steps: stepsAtStart(url, hints),
    family,
    rank: isFitFor(hints, 'url') ? 0 : 2,
    after: atPart(url, form === 'srcset' ? 'path' : 'after-value'),
  }
}

export const fitKind = (): ContentFit => ({ steps: [], takesMarkup: true, after: { language: 'kind', text: wildcard } })
