import { safeUrl } from '../safe-url.ts'

/** `URLSearchParams` is encoded already. `encodeURIComponent` throws on half of a surrogate pair, which a URL has as U+FFFD. */
export const urlComponent = (value: unknown): string =>
  value instanceof URLSearchParams
    ? `${value}`
    : encodeURIComponent(`${value ?? ''}`.replace(/[\ud800-\udfff]/gu, '\ufffd'))

/** For what `encodeURI`, or a helper that is named as an encoder, has had a go at. */
export const urlEncoded = (value: unknown): string => urlComponent(value).replace(/%25(?=[\da-f]{2})/gi, '%')

/** After another value, a colon may end a scheme, or stand in a path as in `Help:Contents`. Encoded, it only does the second. */
export const urlRest = (value: unknown): string => {
  const url = `${value ?? ''}`
  return safeUrl(url) == url ? url : url.replaceAll(':', '%3A')
}

/** For a value that `://` follows. */
export const safeScheme = (value: unknown): string =>
  `${value}`.match(/^(?:https?|wss?|ftp)$/i)?.[0] ?? 'about:invalid#'

/** One URL of a `srcset`, which whitespace would end, and so would a comma at either end. */
export const srcsetUrl = (value: unknown): string => `${value ?? ''}`.replace(/\s|^,|,$/g, encodeURIComponent)

export const safeSrcset = (value: unknown): string => `${value ?? ''}`.replace(/[^\s,]\S*/g, safeUrl)

/** For the values of an SVG animation. */
export const safeUrlList = (value: unknown): string => `${value ?? ''}`.replace(/[^;]+/g, safeUrl)

/** For `<meta http-equiv="refresh">`, where the value may be the delay, the URL or both. */
export const safeRefresh = (value: unknown): string =>
  `${value ?? ''}`.replace(
    /^([\d\s.;,]*(?:url\s*=\s*)?["']?)([^]*)/i,
    (_, delay: string, url: string) => delay + safeUrl(url),
  )
