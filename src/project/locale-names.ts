import { isLocale } from '../options/common.ts'

export interface LocaleName {
  locale: string
  /** `shop` in `en/shop.json`. */
  namespace?: string
}

let languages: Intl.DisplayNames | undefined

/**
 * How surely a name is that of a locale. Being well formed says little: `common` and `app` are, and `nav` is an old
 * code for Navajo.
 */
function likelihood(name: string): number {
  if (!isLocale(name)) return 0
  const language = name.replace(/[-_].*/, '').toLowerCase()
  languages ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  if (!languages.of(language)) return 1
  return language.length === 2 ? 3 : new Intl.Locale(language).language === language ? 2 : 1
}

/** `fr`, or the `fr` in `messages.fr`, `fr.shop` or `app_fr`. */
function inFileName(stem: string): LocaleName[] {
  if (likelihood(stem) > 1) return [{ locale: stem }]
  const [, before, last] = /^(.+)\.([^.]+)$/.exec(stem) ?? /^([^-_]+)[-_]([a-z].+)$/.exec(stem) ?? []
  const [, first, after] = /^([^.]+)\.(.+)$/.exec(stem) ?? []
  const parts = [
    { locale: last ?? '', namespace: before },
    { locale: first ?? '', namespace: after },
  ]
  return [{ locale: stem }, ...parts.filter(({ locale }) => likelihood(locale) > 1)]
}

const inFolders = (segments: string[]): LocaleName[] =>
  segments.slice(0, -1).flatMap((locale, index) => {
    const below = segments.slice(index + 1).filter((segment) => segment !== 'LC_MESSAGES')
    return likelihood(locale) > 1 ? [{ locale, namespace: below.join('/') }] : []
  })

/** The first of the likeliest. */
const likeliest = (names: LocaleName[]): LocaleName | undefined =>
  names.filter(({ locale }) => likelihood(locale)).sort((a, b) => likelihood(b.locale) - likelihood(a.locale))[0]

/**
 * The locale of each path, which has no `.json`. The file's name counts before a folder's, so `it/en` is English, unless
 * a neighbour shows the folder to be a locale: beside `en/common`, `en/id` is not Indonesian.
 */
export function nameLocales(paths: string[]): (LocaleName | undefined)[] {
  const readings = paths.map((path) => {
    const segments = path.split('/')
    const [byFile, byFolder] = [inFileName(segments.at(-1) ?? ''), inFolders(segments).reverse()]
    const name = likeliest([...byFile, ...byFolder])
    return { folder: segments.slice(0, -1).join('/'), name, byFolder: likeliest(byFolder) }
  })
  const localeFolders = new Set(
    readings.flatMap(({ folder, name, byFolder }) => (name && name === byFolder ? [folder] : [])),
  )
  return readings.map(({ folder, name, byFolder }) => (localeFolders.has(folder) ? byFolder : name))
}
