/** The names that stand for ASCII. No other character starts or ends anything in a URL, a script or a style. */
const named = new Map(
  `Tab\t NewLine\n excl! quot" QUOT" num# dollar$ percnt% amp& AMP& apos' lpar( rpar) ast* midast* plus+ comma, period.
   sol/ colon: semi; lt< LT< equals= gt> GT> quest? commat@ lsqb[ lbrack[ bsol\\ rsqb] rbrack] Hat^ lowbar_ UnderBar_
   grave\` DiacriticalGrave\` lcub{ lbrace{ verbar| vert| VerticalLine| rcub} rbrace}`
    .split(/\n {3}| /)
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
)

/** A browser reads numbers, and four names in either case, without their semicolon too. */
const entity = /&(?:#(\d+|[xX][\da-fA-F]+);?|([a-zA-Z]+);|(amp|lt|gt|quot|AMP|LT|GT|QUOT)(?![a-zA-Z\d=]))/g

const fromNumber = (code: number): string => (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd')

/** Reads the entities in an attribute's value. */
export const decodeValue = (value: string): string =>
  value.includes('&')
    ? value.replace(entity, (written, code?: string, name?: string, bare?: string) =>
        code ? fromNumber(Number(`0${code}`)) : (named.get(name ?? bare ?? '') ?? written),
      )
    : value

/** The start of an entity at the end of a text, which what follows may complete. */
export const openEntity = (text: string): string => /&#?[a-z\d]{0,24}$/i.exec(text.slice(-26))?.[0] ?? ''
