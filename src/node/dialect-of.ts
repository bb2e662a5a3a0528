import { basename } from 'node:path'
import { dialectNames, extensionOf, type DialectName } from '../dialects/table.ts'
import { OptionError } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import { real } from '../project/paths.ts'
import type { Selection } from '../project/selection.ts'

type Dialects = NonNullable<Options['dialects']>

const escapeGlob = (text: string): string => text.replace(/[^\w.-]/g, '\\$&')

/**
 * What must be added to the `dialects` option for a file that was asked for by name. It covers the file's extension,
 * so that its partials are read alike. `forced` goes before the options and `fallback` after them.
 */
export function dialectsFor(
  path: string,
  selection: Selection,
  forced?: DialectName,
  fallback?: DialectName,
): Dialects {
  const file = real(path)
  if (!forced && selection.dialectOf(file)) return {}
  // A symbolic link may be named as a template where its target is not.
  const choice = forced ?? selection.dialectOf(path) ?? fallback
  const dialect = dialectNames.find((name) => name === choice)
  if (!dialect) {
    throw new OptionError(
      `${path} is not taken in as a template. Name its language in the option \`dialect\` or \`dialects\`: one of ${dialectNames.join(', ')}.`,
    )
  }
  const extension = extensionOf(file)
  return { [`**/${extension ? '*' : ''}${escapeGlob(extension || basename(file))}`]: dialect }
}

/** The last glob that matches wins, so a key that is there already must move to the end. */
export const withDialects = (options: Options, added: Dialects): Options => ({
  ...options,
  dialects: {
    ...Object.fromEntries(Object.entries(options.dialects ?? {}).filter(([glob]) => !(glob in added))),
    ...added,
  },
})
