import { dirname, isAbsolute } from 'node:path'
import type { Plugin, RollupLog } from 'rollup'
import { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { runtimeSpecifier } from '../compiler/emit/module.ts'
import { noDependencies } from './dependencies.ts'
import { parseId, runtimeFile } from './ids.ts'
import { absolute, kindOf, real } from './paths.ts'
import type { Session } from './session.ts'

const toLog = ({ message, code, file, line, column, frame }: Diagnostic): RollupLog => ({
  message,
  pluginCode: code,
  id: file,
  loc: { file, line, column: column - 1 },
  frame,
})

/** The hooks that Rollup, Rolldown and Vite share. */
export const rollupHooks = (session: Session): Partial<Plugin> => ({
  buildStart: () => session.project.refresh(),
  watchChange: () => session.project.refresh(),

  resolveId: {
    filter: { id: [session.filter, /^unplugin-templates\/runtime$/] },
    handler(source, importer) {
      if (source === runtimeSpecifier) return { id: runtimeFile, moduleSideEffects: false }
      const { file, query } = parseId(source)
      const path = isAbsolute(file)
        ? file
        : importer && file.startsWith('.')
          ? absolute(dirname(importer), file)
          : undefined
      return path && kindOf(path) === 'file' && session.isTemplate(real(path) + query) ? real(path) + query : null
    },
  },

  load: {
    filter: { id: session.filter },
    async handler(id) {
      if (!session.isTemplate(id)) return null
      const dependencies = noDependencies()
      const resolve = async (name: string, from: string): Promise<string | undefined> => {
        const found = await this.resolve(name, from)
        return found && kindOf(parseId(found.id).file) === 'file' ? parseId(found.id).file : undefined
      }
      try {
        const { code, map } = await session.load(id, { dependencies, resolve })
        return { code, map, moduleSideEffects: false, moduleType: 'js' }
      } catch (error) {
        throw error instanceof TemplateError
          ? this.error(
              toLog({
                ...error,
                message: error.diagnostics.find((d) => d.severity === 'error')?.message ?? error.message,
              }),
            )
          : error
      } finally {
        for (const file of [parseId(id).file, ...dependencies.files]) this.addWatchFile(file)
      }
    },
  },

  buildEnd() {
    for (const warning of session.takeWarnings()) this.warn(toLog(warning))
  },
})
