import { writeModule, type CompileResult } from '../compiler/compile.ts'
import type { Dialect } from '../compiler/dialect.ts'
import { importDialect } from '../dialects/lazy.ts'
import type { DialectName } from '../dialects/table.ts'
import type { Dependencies } from '../project/dependencies.ts'
import type { ModuleId } from '../project/module-ids.ts'
import type { Options } from '../options/project.ts'
import { real, relativeSpecifier } from '../project/paths.ts'
import { createProject, type Project } from '../project/project.ts'
import type { Request } from '../project/request.ts'

/** The compiler is synchronous. When it needs something that is not there yet, it is run again once that is. */
class NotReady {
  ready: Promise<unknown>
  constructor(ready: Promise<unknown>) {
    this.ready = ready
  }
}

/** Settles when the dialect that is being imported is there. Templates that start before then would all run twice. */
let importing: Promise<unknown> | undefined

/** Calls `run` again and again, until it no longer stops for a dialect's import or for an answer of the bundler. */
export async function untilReady<Result>(run: () => Result): Promise<Result> {
  if (importing) await importing
  for (;;) {
    try {
      return run()
    } catch (thrown) {
      if (!(thrown instanceof NotReady)) throw thrown
      await thrown.ready
    }
  }
}

const dialects = new Map<DialectName, Dialect>()

function loadDialect(name: DialectName): Dialect {
  const dialect = dialects.get(name)
  if (dialect) return dialect
  const ready = importDialect(name).then((loaded) => dialects.set(name, loaded))
  importing = Promise.allSettled([ready]).then(() => (importing = undefined))
  throw new NotReady(ready)
}

/** A project that imports each dialect when a template first needs it. Use it inside `untilReady`. */
export const createLazyProject = (options: Options, root: string): Project => createProject(options, root, loadDialect)

export interface LoadContext {
  dependencies: Dependencies
  /** Asks the bundler for the file behind an alias or a package path. */
  resolve(name: string, from: string): Promise<string | undefined>
}

/** Lets the compiler ask the bundler, which answers later. Use it inside `untilReady`. */
export function rememberAnswers(ask: LoadContext['resolve']): NonNullable<Request['resolve']> {
  const resolved = new Map<string, string | undefined>()
  return (name, from) => {
    const key = `${from}\0${name}`
    if (resolved.has(key)) return resolved.get(key)
    throw new NotReady(ask(name, from).then((path) => resolved.set(key, path)))
  }
}

export function loadTemplate(
  project: Project,
  { file, mode }: ModuleId,
  development: boolean,
  context: LoadContext,
): Promise<CompileResult> {
  const request: Request = {
    settings: { mode, development },
    dependencies: context.dependencies,
    isBundled: true,
    // A bundler that is told to keep symbolic links resolves imports from the link, not from the real file.
    specifier: (target) => relativeSpecifier(file, target),
    resolve: rememberAnswers(context.resolve),
  }
  const path = real(file)
  return untilReady(() => {
    const { unit, emitted } = project.compile(path, request)
    return writeModule(unit, emitted)
  })
}
