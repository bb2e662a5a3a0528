/**
 * A relative URL, or one with a scheme that cannot run code; `about:invalid` in place of any other. Browsers skip
 * spaces and control characters in a scheme, so whatever stands before the first colon counts as one.
 */
export const safeUrl = (value: unknown): string => {
  const url = `${value ?? ''}`
  return url[0] == '/' || /^\s*(https?|mailto|tel|sms|ftp):/i.test(url) || !/^[^/?#]*:/.test(url)
    ? url
    : 'about:invalid'
}
