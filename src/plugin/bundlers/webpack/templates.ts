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
  close(): void
}

export function createTemplates(session: Session, isWatching: () => boolean): CachedTemplates {
  const watcher = createBuildWatcher(true)
  const warned = new Map<string, Diagnostic[]>()

  return {
    isFirstReport: session.isFirstReport,
    isNamed: session.isNamed,
    close: watcher.close,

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
        if (warned.has(id) || folders.size || trees.size) {
          if (isWatching()) files.add(watcher.signalFor(session, id))
          else bundler.cacheable(false)
        }
        for (const file of files) bundler.addDependency(normalize(file))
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
