const urlAttributes = new Set(
  'action background cite codebase data formaction href longdesc manifest ping poster src srcset xlink:href'.split(' '),
)

export const holdsUrl = (attribute: string): boolean => urlAttributes.has(attribute)

export const holdsScript = (attribute: string): boolean => attribute.startsWith('on')

/** The attributes that may name a file to load, on any element or only on those listed. */
export const fileAttributes: ReadonlyMap<string, readonly string[]> = new Map([
  ['src', []],
  ['srcset', []],
  ['poster', []],
  ['href', ['link', 'use', 'image', 'feimage']],
  ['xlink:href', ['use', 'image', 'feimage']],
  ['imagesrcset', ['link']],
  ['data', ['object']],
  ['content', ['meta']],
])

export function namesFile(tag: string, attribute: string): boolean {
  const tags = fileAttributes.get(attribute)
  return !!tags && (!tags.length || tags.includes(tag))
}

const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** Reads numeric character references and the five names of XML. */
export const decodeValue = (value: string): string =>
  !value.includes('&')
    ? value
    : value.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|[xX][\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
        name ? (named[name] ?? '') : String.fromCodePoint(Number(`0${code}`)),
      )

const scriptSchemes = ['javascript:', 'vbscript:']

export const [scriptUrl, settledUrl] = ['javascript:', '/']

/** The start of a URL, or one that stands for all that mean the same: that it is script, or that it cannot become so. */
export function classifyUrl(prefix: string): string {
  if (scriptSchemes.some((scheme) => prefix.startsWith(scheme))) return scriptUrl
  return [...scriptSchemes, 'data:'].some((scheme) => scheme.startsWith(prefix)) ? prefix : settledUrl
}
