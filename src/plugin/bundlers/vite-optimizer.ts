import type { DepOptimizationOptions, Rolldown } from 'vite'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { helperModules } from '../../project/helper-sources.ts'
import { moduleId, parseId, pluginName } from '../../project/module-ids.ts'
import type { Session } from '../session.ts'

/** Vite runs it to scan the application for the packages that it imports, and again to bundle those. */
function optimizerPlugin(session: Session): Rolldown.Plugin {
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
        const isTemplate = found && session.isTemplate(moduleId(found.id, query))
        return isTemplate ? { id: found.id + query, external: 'absolute' } : null
      },
    },
  }
}

export const optimizerOptions = (session: Session, hasRolldown: boolean): DepOptimizationOptions => ({
  exclude: [runtimeSpecifier],
  ...(hasRolldown && { rolldownOptions: { plugins: [optimizerPlugin(session)] } }),
})
