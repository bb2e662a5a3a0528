import { relative } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { extensionOf } from '../../dialects/table.ts'
import { OptionError, toList } from '../../options/checks.ts'
import { isNegation } from '../../options/project.ts'
import { expandAll, splitGlob, withoutNegations } from '../../project/globs.ts'
import { absolute, isInside, kindOf, real, slash } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { withoutStack } from '../faults.ts'

export interface Page {
  /** Its URL below `base`: `/about/team.html`. */
  path: string
  /** The template, by the path that the glob gave. */
  source: string
  /** Where Vite takes the page to be. There is a file only if the template itself has the extension `.html`. */
  id: string
}

export interface Site {
  /** By their paths. */
  pages: Map<string, Page>
  /** What is wrong with the option, given the files. The dev server still serves the pages that are not affected. */
  faults: { error: OptionError; path?: string }[]
}

type Config = Pick<ResolvedConfig, 'root' | 'publicDir' | 'build'>

/** Keeps the names of linked folders, which are part of a page's URL. */
function filesOf(glob: string, negations: string[], root: string): string[] {
  const { rest } = splitGlob(glob, root)
  const folder = absolute(root, slash(glob).endsWith(rest) ? slash(glob).slice(0, -rest.length) : glob)
  return expandAll([glob, ...negations], root).flatMap(({ paths }) => paths.map((path) => absolute(folder, path)))
}

/** `feed.html.ejs` gives `feed.html`. */
const htmlName = (file: string): string =>
  `${file.slice(0, file.length - extensionOf(file).length).replace(/\.html$/, '')}.html`

export function findSite(files: string | string[], { root, publicDir, build }: Config, project: Project): Site {
  const site: Site = { pages: new Map(), faults: [] }
  const fault = (message: string, path?: string): void =>
    void site.faults.push({ error: new OptionError(message), path })
  const name = (file: string): string => slash(relative(root, file))
  // `**/*.html` is not meant for what the last build wrote, or for what Vite copies as it is.
  const skipped = [absolute(root, build.outDir), publicDir].filter((folder) => folder && !isInside(folder, root))

  function add(source: string): void {
    const id = htmlName(source)
    const path = `/${name(id)}`
    const rivals = [id, publicDir && publicDir + path].filter((file) => file && kindOf(file) === 'file')
    const rival = [site.pages.get(path)?.source, ...rivals].find((file) => file && file !== source)
    if (rival) fault(`Both ${name(rival)} and ${name(source)} would be the page ${path}. Rename or remove one.`, path)
    else if (!project.dialectOf(real(source)))
      fault(
        `The page ${name(source)} is not taken in as a template. Name its language, as in \`dialects: { '${name(source)}': 'ejs' }\`, and check \`include\` and \`exclude\`.`,
        path,
      )
    site.pages.set(path, { path, source, id })
  }

  const globs = toList(files)
  for (const glob of withoutNegations(globs)) {
    const found = filesOf(glob, globs.filter(isNegation), root).filter(
      (file) => !skipped.some((folder) => isInside(folder, file)),
    )
    // A glob such as `blog/**` also finds the images and scripts of its pages.
    const sources = found.filter((file) => /\.html?$/i.test(file) || project.dialectOf(real(file)))
    const outside = sources.find((file) => !isInside(root, file))
    if (outside)
      fault(
        `The option \`pages.files\` matches ${outside}, which is not below Vite's root, ${root}. Move the file, or the root.`,
      )
    else if (!found.length)
      fault(`The glob "${glob}" of the option \`pages.files\` matches no file. It starts at Vite's root, ${root}.`)
    else for (const source of sources.length ? sources : found.slice(0, 1)) add(source)
  }
  return site
}

export function checkSite({ faults }: Site): void {
  if (faults.length) throw withoutStack(faults.map(({ error }) => error.message).join('\n'), 'OptionError')
}

/** The page for a URL's path, by the rules that Vite has for HTML files. */
export const pageAt = ({ pages }: Site, path: string): Page | undefined =>
  pages.get(path.endsWith('/') ? `${path}index.html` : path.endsWith('.html') ? path : `${path}.html`)
