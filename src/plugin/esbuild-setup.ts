import { dirname } from 'node:path'
import type { PartialMessage, PluginBuild } from 'esbuild'
import { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { noDependencies } from './dependencies.ts'
import { runtimeFile } from './ids.ts'
import type { Session } from './session.ts'

const toMessage = ({ message, code, file, line, column, frame }: Diagnostic): PartialMessage => ({
  id: code,
  text: message,
  location: { file, line, column: column - 1, lineText: /^> *\d+ \| (.*)$/m.exec(frame)?.[1] },
})

export function setupEsbuild(session: Session, build: PluginBuild): void {
  session.setRoot(build.initialOptions.absWorkingDir ?? process.cwd())
  build.onStart(() => session.project.refresh())
  build.onResolve({ filter: /^unplugin-templates\/runtime$/ }, () => ({ path: runtimeFile, sideEffects: false }))

  build.onLoad({ filter: session.filter, namespace: 'file' }, async ({ path, suffix }) => {
    if (!session.isTemplate(path + suffix)) return undefined
    const dependencies = noDependencies()
    const watched = () => ({
      watchFiles: [path, ...dependencies.files],
      watchDirs: [...dependencies.folders, ...dependencies.trees],
    })
    const resolve = async (name: string, from: string): Promise<string | undefined> => {
      const found = await build.resolve(name, { kind: 'import-statement', importer: from, resolveDir: dirname(from) })
      return found.external ? undefined : found.path || undefined
    }
    try {
      const { code, map } = await session.load(path + suffix, { dependencies, resolve })
      const comment = build.initialOptions.sourcemap
        ? `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`
        : ''
      return { contents: code + comment, loader: 'js', resolveDir: dirname(path), ...watched() }
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      return { errors: error.diagnostics.filter(({ severity }) => severity === 'error').map(toMessage), ...watched() }
    }
  })

  build.onEnd(() => ({ warnings: session.takeWarnings().map(toMessage) }))
}
