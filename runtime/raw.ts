import { markup } from './markup/markup.ts'
import type { Raw } from './types.ts'

/** Marks HTML as trusted, so that templates print it as it is. Nothing stays the empty string, which tests as false. */
export const raw = (html: unknown): Raw | '' => markup(`${html ?? ''}`, `${html ?? ''}`)
