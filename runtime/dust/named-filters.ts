import { escape } from '../escape.ts'
import { isSource } from '../pending.ts'
import { raw } from '../raw.ts'
import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Value } from '../value.ts'
import { dustExists } from './exists.ts'
import { dustJsString, dustJson, dustParseJson, dustUri, dustUriComponent } from './filters.ts'

/** The user's filters. */
export type FilterTable = Record<string, Function>

/** For filters that are named while rendering. As in Dust, an unknown one does nothing, and `s` drops `auto`. */
export const applyFilters = (
  value: Value,
  auto: string | null | undefined,
  names: unknown,
  own?: FilterTable,
): unknown => {
  const table: FilterTable = {
    h: escape,
    j: dustJsString,
    js: dustJson,
    jp: dustParseJson,
    u: dustUri,
    uc: dustUriComponent,
    ...own,
  }
  const list = typeof names == 'string' ? names.split('|') : Array.isArray(names) ? names : []
  return [...list, list.includes('s') ? '' : auto].reduce(
    (result, name) => (Object.hasOwn(table, name) ? table[name]?.(result) : result),
    value,
  )
}

/** `{@helper filters=names/}`. What a reference does not filter either is left for it to print. */
export const dustFilterBy = (value: Value, names: unknown, auto: string | undefined, own: FilterTable): unknown =>
  !dustExists(value) || typeof value == 'function' || isDeferredParam(value) || isSource(value)
    ? value
    : raw(applyFilters(value, auto, names, own))
