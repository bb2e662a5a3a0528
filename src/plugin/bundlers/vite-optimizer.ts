import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { ResolvedConfig, Rolldown } from 'vite'
import { isRecord } from '../../options/checks.ts'
import { helperModules, helperPackages, isRelative } from '../../project/helpers/sources.ts'
import { moduleId, parseId, pluginName } from '../../project/module-ids.ts'
import { absolute } from '../../project/paths.ts'
import { hasSharedExtension } from '../ownership.ts'
import type { Session } from '../session.ts'

/** The optimizer has a list of plugins of its own, which may hold one for the templates of some package. */
function isOptimizedByOthers(session: Session, file: string, plugins: unknown): boolean {
  const isForTemplates = (plugin: unknown): boolean =>
    isRecord(plugin) && /handlebars|hbs|mustache|hogan/i.test(`${plugin.name}`)
  return hasSharedExtension(file) && !session.isNamed(file) && [plugins].flat().some(isForTemplates)
}

/** Vite runs it to scan the application for the packages that it imports, and again to bundle those. */
function forRolldown(session: Session, others: unknown): Rolldown.Plugin {
  let isScan = false
  return {
    name: `${pluginName}:optimizer`,
    // The scan has a list of entries, and the bundle has them by name.
    options: ({ input }) => void (isScan = Array.isArray(input)),
    resolveId: {
      filter: { id: session.filter },
      async handler(source, importer, { kind }) {
        const { file: name, query } = parseId(source)
        if (!importer) return null
        if (isScan) {
          // The scan enters no template. It would miss the packages that helpers import, and reload for them later.
          for (const id of helperModules(session.options, session.project.cwd)) void this.load({ id })
          return null
        }
        // A template in a package is left to the dev server, where it shares helpers and runtime with the others.
        const found = await this.resolve(name, importer, { kind })
        const isTemplate =
          found && session.isTemplate(moduleId(found.id, query)) && !isOptimizedByOthers(session, found.id, others)
        return isTemplate ? { id: found.id + query, external: 'absolute' } : null
      },
    },
  }
}

/** The same for Vite 6 and 7. Their scan reads its entries from `stdin`. */
const forEsbuild = (session: Session): EsbuildPlugin => ({
  name: `${pluginName}:optimizer`,
  setup(build) {
    const helpers = helperModules(session.options, session.project.cwd)
    build.onResolve({ filter: session.filter }, async ({ path, pluginData, importer, resolveDir, kind }) => {
      if (pluginData === pluginName || kind === 'entry-point') return undefined
      const { file: name, query } = parseId(path)
      if (build.initialOptions.stdin) {
        const isTemplate = isRelative(name) && session.isTemplate(moduleId(absolute(resolveDir, name), query))
        return isTemplate ? { path: 'helpers', namespace: pluginName } : undefined
      }
      const found = await build.resolve(name, { importer, resolveDir, kind, pluginData: pluginName })
      const template = moduleId(found.path, query)
      if (isOptimizedByOthers(session, template.file, build.initialOptions.plugins)) return undefined
      return session.isTemplate(template) ? { path: template.file + query, external: true } : undefined
    })
    build.onLoad({ filter: /^/, namespace: pluginName }, () => ({
      contents: helpers.map((file) => `import ${JSON.stringify(file)}`).join('\n'),
    }))
  },
})

/** The plugins need the root, which is not known before the configuration is resolved. */
export function joinOptimizer(session: Session, config: ResolvedConfig, hasRolldown: boolean): void {
  const packages = helperPackages(session.options, session.project.cwd)
  for (const { optimizeDeps, consumer } of Object.values(config.environments)) {
    // Only templates import these, and the scan enters none.
    const missed = packages.filter((name) => consumer === 'client' && !optimizeDeps.exclude?.includes(name))
    if (missed.length && !optimizeDeps.noDiscovery) optimizeDeps.include = [...(optimizeDeps.include ?? []), ...missed]
    if (hasRolldown) {
      const given = optimizeDeps.rolldownOptions
      optimizeDeps.rolldownOptions = {
        ...given,
        plugins: [given?.plugins ?? [], forRolldown(session, given?.plugins)].flat(),
      }
    } else {
      const given = optimizeDeps.esbuildOptions
      optimizeDeps.esbuildOptions = { ...given, plugins: [...(given?.plugins ?? []), forEsbuild(session)] }
    }
  }
}
