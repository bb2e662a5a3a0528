import type { Environment, Plugin } from 'vite'
import { groupWarnings } from '../../engine/group-warnings.ts'
import { toList } from '../../options/checks.ts'
import { addNew } from '../../project/add-new.ts'
import { noDependencies } from '../../project/dependencies.ts'
import { absolute, kindOf } from '../../project/paths.ts'
import { loadContext, toLog } from '../bundlers/rollup-compile.ts'
import { createLazyProject } from '../loader.ts'
import { toFault } from './faults.ts'
import { createRenderer, dataOf, type PagesSetup, type Renderer } from './render.ts'
import { checkSite, findSite, type Page, type Site } from './site.ts'

type Input = string | string[] | Record<string, string>

/** The user may list a page too, by its template or by its `.html` name. */
const byFiles = ({ pages }: Site): Map<string, Page> =>
  new Map([...pages.values()].flatMap((page) => [page.id, page.source].map((file) => [file, page])))

/** Keeps the user's entries, and the names that they have. */
function withPages(input: Input, site: Site, added: Page[], root: string): Input {
  const pages = byFiles(site)
  const toId = (entry: string): string => (pages.get(absolute(root, entry)) ?? pages.get(root + entry))?.id ?? entry
  // Where the user lists nothing, Vite lists index.html, which a site need not have.
  if (input === absolute(root, 'index.html') && !kindOf(input)) return added.map(({ id }) => id)
  if (typeof input === 'string' || Array.isArray(input))
    return [...new Set([...toList(input).map(toId), ...added.map(({ id }) => id)])]
  const named = new Map(Object.entries(input).map(([name, entry]) => [name, toId(entry)]))
  const listed = new Set(named.values())
  for (const { id, path } of added.filter((page) => !listed.has(page.id))) {
    let name = path.slice(1, -'.html'.length).replaceAll('/', '-')
    while (named.has(name)) name += '-page'
    named.set(name, id)
  }
  return Object.fromEntries(named)
}

/** A library and a server have no pages. */
const hasPages = ({ config }: Pick<Environment, 'config'>): boolean => config.consumer === 'client' && !config.build.lib

/** Gives Vite each page as an entry: an `.html` module whose text is the rendered template. */
export function buildHooks(setup: PagesSetup): Partial<Plugin> {
  const { config, helpers } = setup
  const builds = new WeakMap<Environment, { renderer: Renderer; pages: Map<string, Page>; faults: Set<string> }>()

  return {
    applyToEnvironment: hasPages,

    options(given) {
      const site = findSite(setup.pages.files, config, createLazyProject(setup.options, config.root))
      checkSite(site)
      // The entries of a watching build are fixed, and its pages come and go.
      const added = this.meta.watchMode ? [] : [...site.pages.values()]
      return { ...given, input: withPages(given.input ?? [], site, added, config.root) }
    },

    buildStart() {
      helpers.reset()
      const renderer = createRenderer(setup, loadContext(this).resolve)
      builds.set(this.environment, { renderer, pages: byFiles(renderer.site), faults: new Set() })
      if (!this.meta.watchMode) return
      for (const { id, source } of renderer.site.pages.values()) {
        this.addWatchFile(source)
        this.emitFile({ type: 'chunk', id, preserveSignature: false })
      }
      checkSite(renderer.site)
    },

    resolveId: {
      filter: { id: /\.html$/ },
      handler(source, importer) {
        return !importer && builds.get(this.environment)?.pages.has(source) ? source : null
      },
    },

    load: {
      filter: { id: /\.html$/ },
      async handler(id) {
        const build = builds.get(this.environment)
        const page = build?.pages.get(id)
        if (!build || !page) return null
        const dependencies = noDependencies()
        try {
          return {
            code: await build.renderer.render(page, await dataOf(setup, page), dependencies),
            map: { mappings: '' },
          }
        } catch (error) {
          const fault = toFault(error, page.path)
          // A fault in a layout would otherwise be told for every page. The first has already failed the build.
          if (!addNew(build.faults, fault.message.replace(page.path, ''))) return ''
          throw fault
        } finally {
          if (this.meta.watchMode)
            for (const file of [...dependencies.files, ...helpers.files()]) this.addWatchFile(file)
        }
      },
    },

    async buildEnd() {
      const warnings = builds.get(this.environment)?.renderer.warnings.splice(0) ?? []
      for (const warning of groupWarnings(warnings)) this.warn(toLog(warning))
      await helpers.close()
    },
  }
}
