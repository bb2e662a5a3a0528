import { basename } from 'node:path'
import { createReporter, type Reporter } from '../compiler/diagnostics/reporter.ts'
import type { Messages } from '../compiler/settings.ts'
import { parseJson, type Json } from '../dialects/shared/json.ts'
import { OptionError } from '../options/checks.ts'
import { isLocale, type Locales } from '../options/common.ts'
import { readText } from './decode.ts'
import type { Dependencies } from './dependencies.ts'
import { expand, splitGlob } from './globs.ts'
import { real } from './paths.ts'

function toMessages(json: Json, path: string, report: Reporter): Messages {
  if (json.kind !== 'object') return report.fail(json.start, 'invalid-locale', path ? `"${path}"` : 'This file')
  return Object.fromEntries(
    [...json.fields].map(([key, field]) => [
      key,
      field.kind === 'scalar' && typeof field.value === 'string'
        ? field.value
        : toMessages(field, path ? `${path}.${key}` : key, report),
    ]),
  )
}

function merge(earlier: Messages | string | undefined, later: Messages): Messages {
  const merged = new Map(Object.entries(typeof earlier === 'object' ? earlier : {}))
  for (const [key, message] of Object.entries(later))
    merged.set(key, typeof message === 'string' ? message : merge(merged.get(key), message))
  return Object.fromEntries(merged)
}

/** Files of one locale in several folders are merged. */
export function readLocales(globs: string[], cwd: string, dependencies: Dependencies): Locales {
  const locales = new Map<string, Messages>()
  for (const glob of globs.map((pattern) => splitGlob(pattern, cwd))) {
    dependencies.trees.add(glob.base)
    for (const path of expand(glob).filter((name) => /\.json$/i.test(name))) {
      const file = real(`${glob.base}/${path}`)
      dependencies.files.add(file)
      const locale = basename(path).slice(0, -'.json'.length)
      if (!isLocale(locale))
        throw new OptionError(
          `The option \`locales\` matches ${file}, which is not named after a language, as fr-CA.json is.`,
        )
      const source = readText(file)
      const report = createReporter(source, file)
      locales.set(
        locale,
        merge(locales.get(locale), source.trim() ? toMessages(parseJson(source, report), '', report) : {}),
      )
    }
  }
  if (!locales.size)
    throw new OptionError(`The option \`locales\` matches no JSON file: ${globs.join(', ')} in ${cwd}.`)
  return Object.fromEntries(locales)
}
