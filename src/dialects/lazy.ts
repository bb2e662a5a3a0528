import type { Dialect } from '../compiler/dialect.ts'
import { extensionOf, type DialectName } from './table.ts'

// This can't stand in the table's rows: /engine imports the table and every dialect, and a user's bundler would then
// split it into a chunk for each dialect and warn about each.
export async function importDialect(name: DialectName): Promise<Dialect> {
  const here = new URL(import.meta.url)
  const index = `./${name}/index${extensionOf(here.pathname)}`
  return (await import(new URL(index, here).href))[name]
}
