import { readFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { escapePath } from 'tinyglobby'
import type { ResolvedConfig } from 'vite'
import { absolute, kindOf, slash } from '../../project/paths.ts'
import type { Page, Site } from './site.ts'

const scriptSource = /<script\b[^>]{0,500}?\ssrc\s*=\s*["']?([^\s"'>]+)/gi

const scriptsOf = ({ source }: Page, root: string): string[] =>
  Array.from(readFileSync(source, 'utf8').matchAll(scriptSource), ([, url = '']) =>
    absolute(url.startsWith('/') ? root : dirname(source), `./${url}`),
  ).filter((file) => kindOf(file) === 'file')

/** What Vite scans where the user has named no entries. */
const everyPage = ['**/*.html', '!**/__tests__/**', '!**/coverage/**']

/**
 * The dev server scans HTML files for the packages that they import, and a template's tags would fail that scan. It is
 * given the scripts that the pages name instead. Those of a layout are found when the first page loads.
 */
export function scanScripts({ pages }: Site, { root, environments: { client } }: ResolvedConfig): void {
  if (!client) return
  const toGlob = (file: string): string => escapePath(slash(relative(root, absolute(root, file))))
  const input = client.input ?? client.build.rollupOptions.input
  const listed = typeof input === 'string' ? [input] : input && Object.values(input)
  client.optimizeDeps.entries = [
    client.optimizeDeps.entries ?? listed?.map(toGlob) ?? everyPage,
    ...[...pages.values()].map((page) => [`!${toGlob(page.source)}`, ...scriptsOf(page, root).map(toGlob)]),
  ].flat()
}
