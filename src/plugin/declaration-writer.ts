import { dirname } from 'node:path'
import { toList } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import { absolute, isInside, real } from '../project/paths.ts'
import type { Project } from '../project/project.ts'
import { untilReady } from './loader.ts'

/** What `types: true` does in a build. */
export interface DeclarationWriter {
  sync(project: Project): Promise<void>
  /** A template may lie outside the project's root and `root`. From then on its folder is kept up to date too. */
  notice(project: Project, file: string): Promise<void>
}

export function createDeclarationWriter(options: Options): DeclarationWriter {
  const noticed = new Set<string>()
  const foldersOf = ({ cwd }: Project): string[] => [
    cwd,
    ...toList(options.root).map((root) => real(absolute(cwd, root))),
    ...noticed,
  ]

  async function write(project: Project, folders: string[]): Promise<void> {
    const { syncTypes } = await import('../project/declarations/sync.ts')
    // A template with an error keeps its old declaration, and fails the build if it is imported.
    await untilReady(() => syncTypes(project, folders))
  }

  return {
    sync: (project) => write(project, foldersOf(project)),
    async notice(project, file) {
      if (file.includes('/node_modules/') || foldersOf(project).some((folder) => isInside(folder, file))) return
      noticed.add(dirname(file))
      await write(project, [dirname(file)])
    },
  }
}
