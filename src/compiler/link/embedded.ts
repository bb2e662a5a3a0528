import { analyze, type Analysis } from '../analysis.ts'
import type { Embedded } from '../dialect.ts'

/** The files that are compiled into a template's module, by their ids. */
export type EmbeddedFiles = Map<string, Analysis & Embedded>

/** They are read in the language of the template, and may include more of their kind. */
export function analyzeEmbedded(template: Analysis): EmbeddedFiles {
  const files: EmbeddedFiles = new Map()
  const reached = [template]
  for (const { links } of reached) {
    for (const link of links.values()) {
      for (const { id, embed } of link.type === 'fixed' ? [link.file] : link.files.values()) {
        if (!embed || files.has(id)) continue
        const embedded = embed()
        const analysis = { ...embedded, ...analyze(embedded.unit, template.dialect) }
        files.set(id, analysis)
        reached.push(analysis)
      }
    }
  }
  return files
}
