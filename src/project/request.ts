import type { Host } from '../compiler/dialect.ts'
import type { Settings } from '../compiler/settings.ts'
import type { DialectChoice } from '../dialects/table.ts'
import type { Dependencies } from './dependencies.ts'

/** How one template is to be compiled. */
export interface Request {
  /** Laid over those that the options give. */
  settings?: Partial<Settings>
  /** Filled in as the compilation goes, so it is of use after a failure too. */
  dependencies?: Dependencies
  /** What `from` imports `file` as. Default: the relative path. */
  specifier?(file: string, from: string): string
  /** The file behind an alias or a package path. */
  resolve?(name: string, from: string): string | undefined
  /** A bundler resolves the imports, so a package of helpers keeps its name and the bundler picks its file. */
  isBundled?: boolean
  /** Wraps the host that finds partials on disk. */
  host?(files: Host, choice: DialectChoice): Host
}
