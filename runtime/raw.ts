import type { Raw } from './types.ts'

/** Marks HTML as trusted, so that templates print it as it is. Nothing stays the empty string, which tests as false. */
export const raw = (html: unknown): Raw | '' => {
  const text = `${html ?? ''}`
  return text && Object.assign(new String(text), { $raw: () => text })
}
