import { unescape } from '../unescape.ts'

/** Undoes `hbsEscape`, for a helper of the kit that takes rendered text and whose result is escaped. */
export const hbsUnescape = (html: string): string =>
  unescape(html.replace(/&#x(27|60|3D);/g, (_, code) => String.fromCharCode(parseInt(code, 16))))
