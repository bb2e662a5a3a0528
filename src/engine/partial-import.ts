import { streamTarget } from '../compiler/emit/stream-target.ts'

/** Reads the specifier with which a compiled module imports a partial: `a.ejs?async` is `a.ejs` in the async mode. */
export function parsePartialImport(specifier: string): { id: string; mode: 'string' | 'async' } {
  const { query } = streamTarget
  return specifier.endsWith(query)
    ? { id: specifier.slice(0, -query.length), mode: 'async' }
    : { id: specifier, mode: 'string' }
}
