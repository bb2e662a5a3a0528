import { basename, dirname, relative } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { findFileUrls, readUrl, tagAround, type FileUrl } from '../../compiler/html/asset-urls.ts'
import type { Positions } from '../../compiler/html/position.ts'
import type { TextEdit } from '../../compiler/settings.ts'
import { absolute, isInside, kindOf, real, slash } from '../../project/paths.ts'
import { entriesOf } from '../../project/tree.ts'
import { findCodeUrls, type CodeUrl } from './code-urls.ts'

// Vite reads a URL as relative to the page. So each that a template holds is spelt from the root before it is rendered:
// `./logo.png` in parts/head.ejs becomes `/parts/logo.png`. One that names no file is left for Vite, as in `public/`.

type Config = Pick<ResolvedConfig, 'root' | 'publicDir' | 'command'>

/** The template in which a URL is written. */
export interface Holder {
  file: string
  isPage: boolean
  /** The file behind an alias, a package path or a name with no extension. */
  resolve(name: string): string | undefined
}

/** Vite bundles the files of these tags, and puts `base` before their URLs. */
const tagsWithFiles = new Set('audio embed image img input link meta object script source track use video'.split(' '))

const metaWithFile = /\b(?:name|property)\s*=\s*["']?\s*(?:og:(?:image|audio|video)|twitter:image|msapplication-)/i

function isForVite(text: string, url: FileUrl, { isPage }: Holder): boolean {
  const tag = tagAround(text, url)
  if (!tagsWithFiles.has(url.tag) || /\svite-ignore\b/.test(tag)) return false
  // Vite bundles no classic script. That of a page stays as it is, for whatever copies its file.
  return url.tag === 'meta' ? metaWithFile.test(tag) : url.tag !== 'script' || !isPage || /\bmodule\b/.test(tag)
}

function urlOf(target: string, { root, publicDir, command }: Config): string {
  const from = (folder: string): string => `/${slash(relative(real(folder), target))}`
  if (publicDir && isInside(real(publicDir), target)) return from(publicDir)
  if (command === 'serve') return isInside(real(root), target) ? from(root) : `/@fs/${target.replace(/^\//, '')}`
  // A file in `public/` with the same path would be taken for it.
  const isHidden = publicDir && isInside(real(root), target) && kindOf(publicDir + from(root)) === 'file'
  return isHidden ? `/../${basename(root)}${from(root)}` : from(root)
}

function encode(path: string, url: FileUrl | CodeUrl): string {
  if ('language' in url && url.language === 'js') return path.replace(/["'<]/g, '\\$&')
  // A build imports the `src` of a script without decoding it.
  const encoded =
    'tag' in url && url.tag === 'script'
      ? path
      : encodeURI(path).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
  return 'tag' in url ? encoded.replace(/[&"'<>\s]/g, (mark) => `&#${mark.charCodeAt(0)};`) : encoded
}

function findFile(path: string, url: FileUrl | CodeUrl, { file, resolve }: Holder): string | undefined {
  const beside = absolute(dirname(file), `./${path}`)
  if (kindOf(beside) === 'file') return beside
  const isScript = 'tag' in url ? url.tag === 'script' : url.language === 'js'
  // Vite knows the aliases in CSS by itself, and bundles the scripts of packages in its own way.
  const found = isScript || ('tag' in url && /\.\w+$/.test(path)) ? resolve(path) : undefined
  return isScript && found?.includes('/node_modules/') ? undefined : found
}

export function rebaseUrls(text: string, entry: Positions, holder: Holder, config: Config): TextEdit[] {
  function rebase(url: FileUrl | CodeUrl): TextEdit | [] {
    const written = text.slice(url.start, url.end).replace(/\?.*/s, '')
    const { path } = readUrl(written) ?? {}
    if (!path) return []
    const { start } = url
    if (url.isWhole || start + written.length < url.end) {
      const file = findFile(path, url, holder)
      return file ? { start, end: start + written.length, value: encode(urlOf(file, config), url) } : []
    }
    // Of `img/flag-{code}.png`, the folder is known, and how the names in it start.
    const split = path.lastIndexOf('/') + 1
    const folder = absolute(dirname(holder.file), `./${path.slice(0, split)}`)
    if (!entriesOf(folder).some(({ name }) => name.startsWith(path.slice(split)))) return []
    // After a lone `/`, data that starts with another would name a host.
    const value = `${encode(urlOf(folder, config), url).replace(/^\/$/, '/.')}/`
    return { start, end: start + written.lastIndexOf('/') + 1, value }
  }

  const inAttributes = findFileUrls(text, entry).filter((url) => isForVite(text, url, holder))
  return [...inAttributes, ...findCodeUrls(text, entry)].toSorted((a, b) => a.start - b.start).flatMap(rebase)
}
