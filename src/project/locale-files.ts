import { basename } from 'node:path'
import { createReporter, type Reporter } from '../compiler/diagnostics/reporter.ts'
import type { Locales, Messages } from '../compiler/settings.ts'
import { parseJson, type Json } from '../dialects/shared/json.ts'
import { OptionError } from '../options/checks.ts'
import { readText } from './decode.ts'
import type { Dependencies } from './dependencies.ts'
import { expandAll } from './globs.ts'
import { nameLocales, type LocaleName } from './locale-names.ts'
import { real } from './paths.ts'

/** The items of an array go by their indexes. `null` is how translation tools export what is still to be translated. */
function toMessages(json: Json, path: string, report: Reporter): Messages {
  if (json.kind === 'scalar' || (!path && json.kind === 'array'))
    return report.fail(json.start, 'invalid-locale', path ? `"${path}"` : 'This file')
  const fields = json.kind === 'array' ? Object.entries(json.items) : [...json.fields]
  return Object.fromEntries(
    fields
      .filter(([, field]) => field.kind !== 'scalar' || field.value !== null)
      .map(([key, field]) => [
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

function readMessages(file: string, { locale, namespace }: LocaleName): Messages {
  const source = readText(file)
  const report = createReporter(source, file)
  const all = source.trim() ? toMessages(parseJson(source, report), '', report) : {}
  // Rails wraps the messages of a file in its locale.
  const wrapped = Object.keys(all).length === 1 ? all[locale] : undefined
  const messages = typeof wrapped === 'object' ? wrapped : all
  return namespace ? { [`${namespace}:`]: messages } : messages
}

/** Files of one locale are merged. */
export function readLocales(globs: string[], cwd: string, dependencies: Dependencies): Locales {
  const locales = new Map<string, Messages>()
  for (const glob of expandAll(globs, cwd)) {
    dependencies.trees.add(glob.base)
    const paths = glob.paths.filter((name) => /\.json$/i.test(name))
    // In `en/*.json` the locale is in the fixed part.
    const names = nameLocales(paths.map((path) => `${basename(glob.base)}/${path.slice(0, -'.json'.length)}`))
    for (const [index, path] of paths.entries()) {
      const [file, name] = [real(`${glob.base}/${path}`), names[index]]
      dependencies.files.add(file)
      if (!name)
        throw new OptionError(
          `The option \`locales\` matches ${file}, which is not named after a language, as fr-CA.json and fr-CA/shop.json are.`,
        )
      locales.set(name.locale, merge(locales.get(name.locale), readMessages(file, name)))
    }
  }
  if (!locales.size)
    throw new OptionError(`The option \`locales\` matches no JSON file: ${globs.join(', ')} in ${cwd}.`)
  return Object.fromEntries(locales)
}
