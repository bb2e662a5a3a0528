import { escape } from '../escape.ts'
import { raw } from '../raw.ts'
import type { Value } from '../value.ts'

const toEntities = (value: Value): string =>
  escape(value).replace(/[\t\n\f\r =`]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** A part of an attribute's value that has no quotes. */
export const unquoted = (value: Value): unknown => raw(toEntities(value))

/** All of one. With nothing after the `=`, the next attribute would be the value. */
export const unquotedWhole = (value: Value): unknown => raw(toEntities(value) || '""')

export const commentText = (value: Value): unknown =>
  raw(escape(value).replace(/[-!]$/, (mark) => `&#${mark.charCodeAt(0)};`))
