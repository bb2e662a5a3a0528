import { dialectNames } from '../dialects/table.ts'
import { checkOptions, type Options } from '../options/project.ts'
import { UsageError, type Flag } from './command.ts'

interface OptionFlag extends Flag {
  read(values: string[], flag: string): unknown
}

const last = (values: string[]): unknown => values.at(-1)
const all = (values: string[]): unknown => values
const on = (): boolean => true

/** Booleans and arrays are written as in JSON. Anything else is text. */
function toValue(text: string): unknown {
  try {
    return /^(?:true$|false$|\[")/.test(text) ? JSON.parse(text) : text
  } catch {
    return text
  }
}

const pairs = (values: string[], flag: string): unknown =>
  Object.fromEntries(
    values.map((pair) => {
      const at = pair.indexOf('=')
      if (at < 1) throw new UsageError(`--${flag} takes ${optionFlags[flag]?.takes}, not "${pair}".`)
      return [pair.slice(0, at), toValue(pair.slice(at + 1))]
    }),
  )

/** `read` makes the option's value of all the values that its flag was given. */
const byOption: Record<Exclude<keyof Options, 'pages'>, OptionFlag> = {
  dialects: { takes: 'glob=dialect', about: 'The language of the files that match', read: pairs },
  include: { takes: 'glob', about: 'Which files are templates', read: all },
  exclude: { takes: 'glob', about: 'Which files are not', read: all },
  root: { takes: 'folder', about: 'Where partials are looked for', read: all },
  partials: { takes: 'glob', about: 'Templates that data may choose by name', read: all },
  layouts: { takes: 'setting=value', about: 'Layouts around pages: folder=views/layouts, default=main', read: pairs },
  helpers: { takes: 'module|glob', about: 'A module of helpers, or files that are one helper each', read: all },
  escape: {
    takes: 'glob',
    about: 'Escape data in these files only',
    read: (values) => (/^(?:true|false)$/.test(values.join()) ? values.join() === 'true' : values),
  },
  contextual: { about: 'Escape each value for its place: a URL, a script, a style', read: on },
  strict: { about: 'Fail on printing a missing value', read: on },
  missing: { takes: 'error|warn', about: 'What an unknown helper, filter or partial is', read: last },
  whitespace: { takes: 'preserve|collapse', about: "In place of the dialect's own rule", read: last },
  globals: {
    takes: 'name,...',
    about: 'Names that scripts read from the host',
    read: (values) => values.flatMap((names) => names.split(',')),
  },
  locales: { takes: 'glob', about: 'The <locale>.json files for t()', read: all },
  defaultLocale: { takes: 'tag', about: 'The locale that messages fall back to', read: last },
  warnings: { takes: 'code=off|warn|error', about: 'Silence a warning, or make it an error', read: pairs },
  assets: { about: 'Make imports of relative URLs, for a bundler to load', read: on },
  types: { about: 'An option of the plugin with no effect here: use the types command', read: on },
  dust: { takes: 'chunks=true|module', about: "Turn on Dust's chunk API", read: pairs },
  ejs: { takes: 'setting=value', about: 'A setting of EJS, such as delimiter=?', read: pairs },
  lodash: { takes: 'setting=value', about: 'A setting of lodash, such as variable=data', read: pairs },
  mustache: { takes: 'setting=value', about: 'A setting of Mustache, such as tags=["<%","%>"]', read: pairs },
  handlebars: { takes: 'setting=value', about: 'A setting of Handlebars, such as compat=true', read: pairs },
  ongine: { takes: 'setting=value', about: 'A setting of ongine, such as pretty=true', read: pairs },
}

export const toFlagName = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** The flags that every command takes. */
export const optionFlags: Record<string, Flag> = {
  dialect: { takes: 'name', about: dialectNames.join(', ') },
  ...Object.fromEntries(Object.entries(byOption).map(([option, flag]) => [toFlagName(option), flag])),
  'no-escape': { about: 'Escape nothing, for SQL or plain text' },
}

export function toOptions(given: Map<string, string[]>): Options {
  const entries = Object.entries(byOption).flatMap(([option, { read }]) => {
    const values = given.get(toFlagName(option))
    return values ? [[option, read(values, toFlagName(option))]] : []
  })
  const options = Object.fromEntries(given.has('no-escape') ? [...entries, ['escape', false]] : entries)
  checkOptions(options)
  return options
}
