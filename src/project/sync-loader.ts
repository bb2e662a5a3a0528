import { writeModule, type CompileResult } from '../compiler/compile.ts'
import { loadedDialect } from '../dialects/all.ts'
import { groupWarnings } from '../engine/group-warnings.ts'
import type { Options } from '../options/project.ts'
import { addNew } from './add-new.ts'
import { real } from './paths.ts'
import { createProject, type Project } from './project.ts'
import type { Request } from './request.ts'

/** Compiles templates to modules for a host that cannot wait: Node's hooks, Jest and Bun. */
export interface SyncLoader {
  project: Project
  load(file: string, request: Request): CompileResult
}

/** `warn` is given each warning once. */
export function createSyncLoader(
  options: Options,
  root: string,
  warn: (message: string) => void = console.warn,
): SyncLoader {
  const project = createProject(options, root, loadedDialect)
  const warned = new Set<string>()

  function compile(file: string, request: Request): CompileResult {
    const { unit, emitted } = project.compile(real(file), request)
    const result = writeModule(unit, emitted)
    for (const { message } of groupWarnings(result.warnings)) if (addNew(warned, message)) warn(message)
    return result
  }

  return {
    project,
    load(file, request) {
      try {
        return compile(file, request)
      } catch {
        // A template that is imported late may need files that were not there when their folders were read.
        project.refresh()
        return compile(file, request)
      }
    },
  }
}
