import type { Severities } from './diagnostics/reporter.ts'
import type { Positions } from './html/position.ts'

export type Mode = 'string' | 'async' | 'stream'

export interface Messages {
  [key: string]: string | Messages
}

/** Messages as a locale file may hold them, with arrays, and `null` for what is still to be translated. */
export type WrittenMessage = string | null | readonly WrittenMessage[] | { [key: string]: WrittenMessage }

export type Locales = Record<string, Record<string, WrittenMessage>>

/** The options that only one dialect reads. Each dialect adds its own key, by augmenting this module. */
export interface DialectOptions {}

/** Where a helper is imported from. `name` is the export, which is `default` for a file that is one helper. */
export interface HelperExport {
  from: string
  name: string
  /** Where the helper is a property of that export. */
  key?: string
  /** For one that takes chunks: which of the methods that take a name its source calls. Absent if that is not known. */
  methods?: readonly string[]
}

export interface TextEdit {
  start: number
  end: number
  value: string
}

/** The options as they apply to one template, with files already read. */
export interface Settings {
  /** The name in diagnostics and the source map. */
  filename: string
  /** The name in errors thrown while rendering, which must not be a path of the build machine. */
  label: string
  /** Its path below the `root` that it lies in. */
  name?: string
  mode: Mode
  /** Adds checks that production builds leave out. */
  development: boolean
  escape: boolean
  /** Each value is escaped for the place where it stands. */
  contextual: boolean
  strict: boolean
  missing: 'error' | 'warn'
  whitespace: 'preserve' | 'collapse' | undefined
  globals: readonly string[]
  assets: boolean
  /** The query that keeps the bundler from making a data URL of an asset. */
  fileQuery?: string
  /** With `assets`, changes each text in place of making imports. The edits are in order and do not overlap. */
  editText?(text: string, at: Positions, filename: string): TextEdit[]
  warnings: Severities
  /** By the names that templates call them. */
  helpers: ReadonlyMap<string, HelperExport>
  /** The same for helpers that take chunks. Present when functions in the data take chunks too. */
  chunkHelpers: ReadonlyMap<string, HelperExport> | undefined
  locales: Locales | undefined
  defaultLocale: string
  /** The layout that the data asks for: a name, `false` for none, or `true` for the page's usual one. */
  layout?: string | boolean
  dialectOptions: DialectOptions
}
