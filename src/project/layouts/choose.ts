import { basename, dirname } from 'node:path'
import type { Unit } from '../../compiler/dialect.ts'
import type { DialectChoice } from '../../dialects/table.ts'
import { OptionError } from '../../options/checks.ts'
import { readTemplate } from '../decode.ts'
import type { Dependencies } from '../dependencies.ts'
import { absolute, isInside } from '../paths.ts'
import type { LayoutFolder } from './folder.ts'

/** The page whose layouts are wanted, and what is known around it. */
export interface Page {
  unit: Unit
  choice: DialectChoice
  /** `undefined` for a template that is given as a string. */
  file: string | undefined
  folder: LayoutFolder
  defaultName: string | false | undefined
  dependencies: Dependencies
  dialectOf(file: string): DialectChoice | undefined
  /** Whether the `partials` option offers the page. */
  isOffered(): boolean
  /** The files that a template includes by their names. */
  partialsOf(file: string): string[]
}

/** A comment in the language of the template, so no dialect needs to know of it. */
const comments: Partial<Record<DialectChoice, RegExp>> = {
  handlebars: /(?<!\\)\{\{~?!< *([^\s{}<>~]+) *~?\}\}/,
  mustache: /\{\{!< *([^\s{}<>]+) *\}\}/,
  ejs: /<%#< *([^\s%<>]+) +[-_]?%>/,
}

function namedIn(source: string, choice: DialectChoice | undefined): { name: string; offset: number } | undefined {
  const found = choice && comments[choice]?.exec(source)
  return found?.[1] ? { name: found[1], offset: found.index } : undefined
}

function findNamed({ folder }: Page, name: string, from: string | undefined): string | undefined {
  const beside = from && /^\.\.?\//.test(name) ? folder.find(absolute(dirname(from), name)) : undefined
  return beside ?? folder.find(name)
}

function findOrThrow({ folder }: Page, name: string, who: string): string {
  const found = folder.find(name)
  if (found) return found
  const meant = folder.near(name)
  throw new OptionError(
    `${who} names the layout ${JSON.stringify(name)}, which is no template in ${folder.path}.${meant ? ` Did you mean "${meant}"?` : ''}`,
  )
}

/** The default layout is not for a layout or a partial. An import does not say which a file is, so this guesses. */
function isLayoutOrPartial(page: Page, file: string, layout: string): boolean {
  const { path } = page.folder
  // In an hbs app the layouts lie among the pages, so the folder alone does not tell.
  if (/layouts?$/i.test(basename(path)) && isInside(path, file)) return true
  if (page.isOffered() || (file.includes('/node_modules/') && !path.includes('/node_modules/'))) return true
  const included = new Set([layout])
  for (const next of included) for (const partial of page.partialsOf(next)) included.add(partial)
  return included.has(file)
}

/** The data decides, then the page's own comment, then the option. */
function firstLayout(page: Page): string | undefined {
  const { unit, file, folder, defaultName } = page
  const asked = unit.settings.layout
  if (asked === false) return undefined
  if (typeof asked === 'string') return findOrThrow(page, asked, `The \`layout\` in the data of ${unit.settings.label}`)

  const named = namedIn(unit.source, page.choice)
  if (named) {
    if (named.name === 'false') return undefined
    const found = findNamed(page, named.name, file)
    if (!found) unit.report.error(named.offset, 'missing-layout', named.name, folder.near(named.name))
    return found
  }
  if (!file || !defaultName) return undefined
  const found = findOrThrow(page, defaultName, 'The option `layouts.default`')
  return found === file || (!asked && isLayoutOrPartial(page, file, found)) ? undefined : found
}

/** The layouts around a page, from the innermost. Each may name the next. */
export function chooseLayouts(page: Page): string[] {
  const layouts: string[] = []
  for (let layout = firstLayout(page); layout;) {
    if (layout === page.file || layouts.includes(layout)) {
      const cycle = [page.file ?? [], layouts, layout].flat().map((file) => basename(file))
      page.unit.report.error(namedIn(page.unit.source, page.choice)?.offset ?? 0, 'endless-layout', cycle)
      return []
    }
    layouts.push(layout)
    page.dependencies.files.add(layout)
    const next = namedIn(readTemplate(layout), page.dialectOf(layout))
    // A name that is not found is reported when that layout is compiled.
    layout = next && next.name !== 'false' ? findNamed(page, next.name, layout) : undefined
  }
  return layouts
}
