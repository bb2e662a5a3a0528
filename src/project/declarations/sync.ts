import { rmSync, writeFileSync } from 'node:fs'
import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { absolute, kindOf } from '../paths.ts'
import type { Project } from '../project.ts'
import type { Request } from '../request.ts'
import { createDeclarer } from './declarer.ts'
import { declarationOf, filesBelow, inspect, templateOf } from './files.ts'

/** Every path is that of a declaration file. */
export interface TypesReport {
  written: string[]
  removed: string[]
  unchanged: string[]
  /** Left as they were: the user wrote the file, or the template or one that it includes has an error. */
  skipped: { file: string; reason: 'foreign' | 'error' }[]
  /** The errors behind those skipped, each once. */
  diagnostics: Diagnostic[]
}

/**
 * Brings the declaration files below the folders up to date. Nothing is written until every template has been read, so
 * a run that is cut short can simply be repeated. `resolve` gives the file behind an alias or a package path.
 */
export function syncTypes(project: Project, folders: string[], resolve?: Request['resolve']): TypesReport {
  project.refresh()
  const report: TypesReport = { written: [], removed: [], unchanged: [], skipped: [], diagnostics: [] }
  const declare = createDeclarer(project, resolve)
  const files = filesBelow(folders.map((folder) => absolute(project.cwd, folder)))
  const templates = new Set(files.filter((file) => !templateOf(file) && project.dialectOf(file)))
  const changed = new Map<string, string>()
  const errors = new Map<string, Diagnostic>()

  for (const template of templates) {
    const file = declarationOf(template)
    if (!file) continue
    const existing = inspect(file)
    try {
      const text = existing.owner === 'user' ? undefined : declare(template)
      if (existing.owner === 'user') report.skipped.push({ file, reason: 'foreign' })
      else if (existing.owner === 'us' && existing.text === text) report.unchanged.push(file)
      else if (text) changed.set(file, text)
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      report.skipped.push({ file, reason: 'error' })
      for (const found of error.diagnostics) if (found.severity === 'error') errors.set(found.message, found)
    }
  }

  for (const file of files) {
    const template = templateOf(file)
    // A template that this run's options leave out may be one that another run takes in.
    if (!template || kindOf(template) === 'file' || inspect(file).owner !== 'us') continue
    rmSync(file, { force: true })
    report.removed.push(file)
  }
  for (const [file, text] of changed) writeFileSync(file, text)
  return { ...report, written: [...changed.keys()], diagnostics: [...errors.values()] }
}
