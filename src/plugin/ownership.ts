import { parse } from 'acorn'
import { extensionOf } from '../dialects/table.ts'

// A file with one of our extensions may belong to another tool. Unless the options name it, that tool comes first.

const sharedExtensions = ['.hbs', '.handlebars', '.mustache']

/** Most projects that have such a file already compile it by other means, so all other plugins are asked before us. */
export const hasSharedExtension = (file: string): boolean => sharedExtensions.includes(extensionOf(file).toLowerCase())

/** Whether another tool has made a module of a template, and has not just edited its text. */
export function isJavaScript(code: string): boolean {
  // A lone word would parse too.
  if (!/[(=]|\b(?:export|import)\b/.test(code)) return false
  return (['module', 'script'] as const).some((sourceType) => {
    try {
      return !!parse(code, { ecmaVersion: 'latest', sourceType })
    } catch {
      return false
    }
  })
}
