import { statSync } from 'node:fs'
import { normalize } from 'node:path'
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts'
import { slash } from '../../../project/paths.ts'
import type { Session } from '../../session.ts'
import { createBuildWatcher } from '../../watch/build-watcher.ts'
import type { Templates } from './loader.ts'

/** Loads templates so that the bundler may keep each for as long as it is right. */
export interface CachedTemplates extends Templates {
  /** The warnings of this build's templates, whether they were loaded or came from the cache. */
  warningsOf(modules: Iterable<object>): Diagnostic[]
  /**
   * Partials that the build as a whole watches, in place of each template that includes them. An edit to `header.ejs`
   * seldom changes the code of `page.ejs`, which would otherwise be built again.
   */
  watchedPartials(): string[]
  /** Signals the templates whose code such an edit did change, and gives the signal files. */
  signalIncluders(): Promise<string[]>
  close(): void
}

const timeOf = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.ctimeMs

export function createTemplates(session: Session, isWatching: () => boolean): CachedTemplates {
  const watcher = createBuildWatcher({ signalPerTemplate: true })
  const warningsById = new Map<string, Diagnostic[]>()
  const changeTimes = new Map<string, number | undefined>()
  let buildStartedAt = 0

  function watchPartial(file: string): void {
    if (changeTimes.has(file)) return
    const time = timeOf(file)
    // A file that was written during this build may have been read before that.
    changeTimes.set(file, time && time < buildStartedAt ? time : 0)
  }

  return {
    isFirstReport: session.isFirstReport,
    isNamed: session.isNamed,
    close: watcher.close,
    watchedPartials: () => [...changeTimes.keys()].map(normalize),

    async signalIncluders() {
      buildStartedAt = Date.now()
      const changed = [...changeTimes].filter(([file, time]) => timeOf(file) !== time).map(([file]) => file)
      for (const file of changed) changeTimes.set(file, timeOf(file))
      if (!changed.length) return []
      const signals = await watcher.signalStale(({ dependencies }) =>
        changed.some((file) => dependencies.files.has(file)),
      )
      return signals.map(normalize)
    },

    async load(template, context, bundler) {
      const id = template.file + template.query
      const { files, folders, trees } = context.dependencies
      warningsById.delete(id)
      try {
        const result = await (isWatching() ? watcher.load(session, id, context) : session.load(template, context))
        if (result.warnings.length) warningsById.set(id, result.warnings)
        return result
      } finally {
        // A cache keeps no warnings, and can depend on a folder only with all that is below it, which may be the
        // whole project. A signal lets it keep such a template while this process is there to watch.
        const needsSignal = warningsById.has(id) || folders.size > 0 || trees.size > 0
        if (needsSignal && isWatching()) files.add(watcher.signalFor(session, id))
        else if (needsSignal) bundler.cacheable(false)
        for (const file of files) {
          if (needsSignal && isWatching() && session.project.dialectOf(file)) watchPartial(file)
          else bundler.addDependency(normalize(file))
        }
      }
    },

    warningsOf(modules) {
      const ids = warningsById.size
        ? [...modules].map((module) => ('resource' in module ? slash(`${module.resource}`) : ''))
        : []
      return [...new Set(ids)].flatMap((id) => warningsById.get(id) ?? [])
    },
  }
}
