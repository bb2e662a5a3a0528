import type { Json, JsonObject } from '../shared/json.ts'
import type { Context } from './context.ts'
import { checkKeys, isString, reject, valueOf } from './fields.ts'
import type { OngineSettings } from './settings.ts'

export type Options = Required<Omit<OngineSettings, 'wrap'>> & Pick<OngineSettings, 'wrap'>

/** Those that only the outermost node of a page can set. */
export const pageOptions = ['doctype', 'wrap', 'defaultWrap', 'wraps']

const names = [...pageOptions, 'alias', 'extension', 'inlays', 'pretty', 'indentation']

/** `./parts/` is `parts`, and like any bare name is sought from the file's own folder upward. */
const toFolder = (path: string): string => path.replace(/(?<=[^/])\/$/, '').replace(/^\.\/(?=.)/, '')

export const withDefaults = (given: OngineSettings): Options => ({
  doctype: given.doctype ?? true,
  alias: given.alias ?? ['{{', '}}'],
  extension: given.extension?.replace(/^\./, '') ?? '',
  inlays: toFolder(given.inlays ?? 'inlays'),
  wraps: toFolder(given.wraps ?? 'wraps'),
  wrap: given.wrap,
  defaultWrap: given.defaultWrap ?? 'default',
  pretty: given.pretty ?? false,
  indentation: given.indentation ?? '\t',
})

const asString = (json: Json | undefined): string | undefined => (isString(json) ? json.value : undefined)

const asName = (json: Json | undefined): string | undefined => asString(json) || undefined

function asBoolean(json: Json): boolean | undefined {
  const value = valueOf(json)
  return typeof value === 'boolean' ? value : undefined
}

function asAlias(json: Json): Options['alias'] | undefined {
  if (json.kind !== 'array') return asName(json)
  const [opener, closer] = json.items.map(asName)
  return opener && closer && json.items.length === 2 ? [opener, closer] : undefined
}

const isOff = (json: Json): boolean => valueOf(json) === false || valueOf(json) === null

/** The options that hold for a node and its children. */
export function optionsOf(context: Context, node: JsonObject): Options {
  const outer = context.options
  const given = node.fields.get('options')
  if (!given) return outer
  if (given.kind !== 'object')
    return reject(context, given, '"options" must be an object.', 'Write it like "options": { "pretty": true }.')
  checkKeys(context, given, 'the options', names)

  const read = <Key extends keyof Options>(
    key: Key,
    takes: string,
    convert: (json: Json) => Options[Key] | undefined,
  ): Options[Key] => {
    const json = given.fields.get(key)
    if (!json) return outer[key]
    return convert(json) ?? reject(context, json, `The option "${key}" cannot have this value.`, `Give it ${takes}.`)
  }
  return withDefaults({
    doctype: read('doctype', 'a string or a boolean', (json) =>
      isOff(json) ? false : (asString(json) ?? asBoolean(json)),
    ),
    alias: read('alias', 'a prefix such as "#", or a pair of marks such as ["[[", "]]"]', asAlias),
    extension: read('extension', 'a string such as "txt", or false', (json) => (isOff(json) ? '' : asString(json))),
    inlays: read('inlays', 'the name of a folder', asName),
    wraps: read('wraps', 'the name of a folder', asName),
    wrap: read('wrap', 'a name or false', (json) => (valueOf(json) === false ? false : asName(json))),
    defaultWrap: read('defaultWrap', 'a name', asName),
    pretty: read('pretty', 'true or false', asBoolean),
    indentation: read('indentation', 'a string', asString),
  })
}
