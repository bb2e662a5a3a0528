import type { CompileResult } from '../../compiler/compile.ts'
import { noDependencies, type Dependencies } from '../../project/dependencies.ts'
import { parseId } from '../../project/module-ids.ts'
import { loadTemplate, type LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'

export interface LedgerEntry {
  session: Session
  file: string
  dependencies: Dependencies
  failed: boolean
  /** The code and warnings, or the error, that the bundler was given. `undefined` once that is known to be out of date. */
  outcome: string | undefined
  /** What the bundler said of aliases and package paths. It cannot be asked between builds. */
  answers: Map<string, string | undefined>
}

/** What each template gave when it was last loaded. It tells a change that matters from one that does not. */
export interface Ledger {
  entries: Map<string, LedgerEntry>
  load(session: Session, id: string, context: LoadContext): Promise<CompileResult>
  /** The ids of the suspects that would now compile to something else. */
  findStale(isSuspect: (entry: LedgerEntry) => boolean): Promise<string[]>
}

const answerKey = (name: string, from: string): string => `${from}\0${name}`

const outcomeOf = ({ code, warnings }: CompileResult): string => code + warnings.map(({ message }) => message).join()

export function createLedger(): Ledger {
  const entries = new Map<string, LedgerEntry>()

  async function isStale(id: string, entry: LedgerEntry): Promise<boolean> {
    if (entry.outcome === undefined) return true
    const context: LoadContext = {
      dependencies: noDependencies(),
      resolve: async (name, from) => entry.answers.get(answerKey(name, from)),
    }
    const compiled = loadTemplate(entry.session.project, parseId(id), entry.session.development, context)
    if ((await compiled.then(outcomeOf, String)) !== entry.outcome) entry.outcome = undefined
    entry.dependencies = context.dependencies
    return entry.outcome === undefined
  }

  return {
    entries,
    async load(session, id, { dependencies, resolve }) {
      const template = parseId(id)
      const entry: LedgerEntry = {
        session,
        file: template.file,
        dependencies,
        failed: false,
        outcome: undefined,
        answers: new Map(),
      }
      const remember: LoadContext['resolve'] = async (name, from) => {
        const file = await resolve(name, from)
        entry.answers.set(answerKey(name, from), file)
        return file
      }
      try {
        const result = await session.load(template, { dependencies, resolve: remember })
        entries.set(id, { ...entry, outcome: outcomeOf(result) })
        return result
      } catch (error) {
        entries.set(id, { ...entry, outcome: String(error), failed: true })
        throw error
      }
    },
    async findStale(isSuspect) {
      const stale: string[] = []
      const suspects = [...entries].filter(([, entry]) => isSuspect(entry))
      const projects = new Set(suspects.map(([, { session }]) => session.project))
      for (const project of projects) project.refresh()
      for (const [id, entry] of suspects) if (await isStale(id, entry)) stale.push(id)
      // An editor may have been halfway through a write. What was read here must not reach the next load.
      for (const project of projects) project.refresh()
      return stale
    },
  }
}
