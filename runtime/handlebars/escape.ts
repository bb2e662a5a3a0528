/** Both convert with `+`, as the original does, so `valueOf` comes before `toString`. */
export const hbsRaw = (value: unknown): string => '' + (value ?? '')

type Printable = { toHTML?: unknown; $raw?: unknown } | string | null | undefined

/** What has a `toHTML` or a `$raw` method is markup. */
export const hbsEscape = (value: Printable): string => {
  if (typeof value != 'string') {
    const toHtml = value?.toHTML ?? value?.$raw
    if (typeof toHtml == 'function') return '' + toHtml.call(value)
  }
  for (var text = '' + (value ?? ''), html = '', from = 0, at = 0, entity: string | false; at < text.length; at++) {
    if (
      text[at]! < 'a' &&
      text[at]! > '!' &&
      (entity =
        text[at] == '&'
          ? '&amp;'
          : text[at] == '<'
            ? '&lt;'
            : text[at] == '>'
              ? '&gt;'
              : text[at] == '"'
                ? '&quot;'
                : text[at] == "'"
                  ? '&#x27;'
                  : text[at] == '`'
                    ? '&#x60;'
                    : text[at] == '=' && '&#x3D;')
    ) {
      html += text.slice(from, at) + entity
      from = at + 1
    }
  }
  return from ? html + text.slice(from) : text
}
