/** `pt_BR` and `pt_BR.UTF-8` are `pt-br`. */
export const normalizeLocale = (locale: string): string =>
  locale
    .toLowerCase()
    .replace(/[.@].*/, '')
    .replaceAll('_', '-')

type Subtags = [language?: string, script?: string, region?: string]

const known = new Map<string, Subtags>()

/** With what the tag implies: `zh-tw` is Chinese in the script Hant. Nothing for a tag that is not well formed. */
export const subtagsOf = (tag: string): Subtags => {
  let subtags = known.get(tag)
  if (!subtags) {
    try {
      const { language, script, region } = new Intl.Locale(tag).maximize()
      subtags = [language, script, region]
    } catch {
      subtags = []
    }
    // Tags come from requests, so there is no end to them.
    if (known.size > 999) known.clear()
    known.set(tag, subtags)
  }
  return subtags
}

/**
 * The key of `offered` that suits a locale best: one in its script, then of its region, then the longest that it starts
 * with, then the shortest. So `zh-TW` prefers `zh-hant` to `zh`, and `en` prefers `en-us` to `en-gb`.
 */
export const chooseLocale = (offered: object, locale: string | undefined): string | undefined => {
  const wanted = normalizeLocale(locale ?? '')
  if (!wanted) return undefined
  if (Object.hasOwn(offered, wanted)) return wanted
  const [language, script, region] = subtagsOf(wanted)
  let [best, bestScore]: [string | undefined, number] = [undefined, 0]
  for (const tag in offered) {
    const subtags = subtagsOf(tag)
    const score =
      (language && subtags[0] == language && subtags[1] == script ? (subtags[2] == region ? 600 : 400) : 0) +
      (wanted.startsWith(`${tag}-`) ? 100 + tag.length : -tag.length)
    if (score > bestScore) [best, bestScore] = [tag, score]
  }
  return best
}
