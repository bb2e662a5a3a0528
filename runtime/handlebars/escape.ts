const special = /[&<>"'`=]/g

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '=': '&#x3D;',
}

/** Both convert with `+`, as the original does, so `valueOf` comes before `toString`. */
export const hbsRaw = (value: unknown): string => '' + (value ?? '')

type Printable = { toHTML?: unknown; $raw?: unknown } | string | null | undefined

/** What has a `toHTML` or a `$raw` method is markup. The pattern's last test fails, which sets it back for the next value. */
export const hbsEscape = (value: Printable): string => {
  const toHtml = typeof value != 'string' && (value?.toHTML ?? value?.$raw)
  if (typeof toHtml == 'function') return '' + toHtml.call(value)
  for (var text = '' + (value ?? ''), html = '', from = 0; special.test(text); from = special.lastIndex)
    html += text.slice(from, special.lastIndex - 1) + entities[text[special.lastIndex - 1]!]
  return from ? html + text.slice(from) : text
}
