import { relative } from 'node:path'
import { loadedDialect } from '../dialects/all.ts'
import { absolute, kindOf, real } from '../project/paths.ts'
import { createProject } from '../project/project.ts'
import { syncTypes } from '../project/declarations/sync.ts'
import { resolvePackage } from '../project/packages.ts'
import { Failure, UsageError, type Command } from './command.ts'
import { count, printDiagnostics } from './report.ts'

export const types: Command = {
  usage: '<folders>',
  about: 'Write a declaration file beside each template, and remove stale ones.',
  flags: {},
  run({ positionals, options }) {
    if (!positionals.length) throw new UsageError('Name at least one folder of templates.')
    const folders = positionals.map((folder) => real(absolute(folder)))
    const absent = folders.find((folder) => kindOf(folder) !== 'folder')
    if (absent) throw new Failure(`${absent} is not a folder.`)

    const project = createProject(options, process.cwd(), loadedDialect)
    const { written, removed, unchanged, skipped, diagnostics } = syncTypes(project, folders, resolvePackage)
    printDiagnostics(diagnostics)
    for (const { file, reason } of skipped) {
      if (reason === 'foreign') console.error(`Left ${relative(project.cwd, file)} alone, since it is not ours.`)
    }
    console.log(`Wrote ${count(written.length, 'declaration')}, removed ${removed.length}, kept ${unchanged.length}.`)
    return diagnostics.length ? 1 : 0
  },
}
