const urlAttributes = new Set(
  'action background cite codebase data formaction href longdesc manifest ping poster src srcset xlink:href'.split(' '),
)

export const holdsUrl = (attribute: string): boolean => urlAttributes.has(attribute)

export const holdsScript = (attribute: string): boolean => attribute.startsWith('on')

const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** Reads numeric character references and the five names of XML. */
export const decodeValue = (value: string): string =>
  !value.includes('&')
    ? value
    : value.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|[xX][\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
        name ? (named[name] ?? '') : String.fromCodePoint(Number(`0${code}`)),
      )
