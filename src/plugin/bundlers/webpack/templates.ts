import { statSync } from 'node:fs'
import { normalize } from 'node:path'
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts'
import { slash } from '../../../project/paths.ts'
import type { Session } from '../../session.ts'
import { createBuildWatcher } from '../../watch/build-watcher.ts'
import type { Templates } from './loader.ts'

/** Loads templates so that the bundler may keep each for as long as it is right. */
export interface CachedTemplates extends Templates {
  /** Those of this build's templates, whether they were loaded or came from the cache. */
  warningsOf(modules: Iterable<object>): Diagnostic[]
  /** The files that are watched for the whole build, since a change to one seldom changes those that include it. */
  included(): string[]
  /** Signals the templates that such a change has changed after all, and gives the signals. */
  signalIncluders(): Promise<string[]>
  close(): void
}

const timeOf = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.ctimeMs

export function createTemplates(session: Session, isWatching: () => boolean): CachedTemplates {
  const watcher = createBuildWatcher(true)
  const warned = new Map<string, Diagnostic[]>()
  const times = new Map<string, number | undefined>()
  let started = 0

  function remember(file: string): void {
    if (times.has(file)) return
    const time = timeOf(file)
    // A file that was written during this build may have been read before that.
    times.set(file, time && time < started ? time : 0)
  }

  return {
    isFirstReport: session.isFirstReport,
    isNamed: session.isNamed,
    close: watcher.close,
    included: () => [...times.keys()].map(normalize),

    async signalIncluders() {
      started = Date.now()
      const changed = [...times].filter(([file, time]) => timeOf(file) !== time).map(([file]) => file)
      for (const file of changed) times.set(file, timeOf(file))
      if (!changed.length) return []
      const signals = await watcher.signalStale(({ dependencies }) =>
        changed.some((file) => dependencies.files.has(file)),
      )
      return signals.map(normalize)
    },

    async load(template, context, bundler) {
      const id = template.file + template.query
      const { files, folders, trees } = context.dependencies
      warned.delete(id)
      try {
        const result = await (isWatching() ? watcher.load(session, id, context) : session.load(template, context))
        if (result.warnings.length) warned.set(id, result.warnings)
        return result
      } finally {
        // A cache keeps no warnings, and can depend on a folder only with all that is below it, which may be the
        // whole project. A signal lets it keep such a template while this process is there to watch.
        const needsSignal = warned.has(id) || folders.size > 0 || trees.size > 0
        if (needsSignal && isWatching()) files.add(watcher.signalFor(session, id))
        else if (needsSignal) bundler.cacheable(false)
        for (const file of files) {
          if (needsSignal && isWatching() && session.project.dialectOf(file)) remember(file)
          else bundler.addDependency(normalize(file))
        }
      }
    },

    warningsOf(modules) {
      const ids = warned.size
        ? [...modules].map((module) => ('resource' in module ? slash(`${module.resource}`) : ''))
        : []
      return [...new Set(ids)].flatMap((id) => warned.get(id) ?? [])
    },
  }
}
