import type { Severities } from './diagnostics/reporter.ts'

export type Mode = 'string' | 'async' | 'stream'

export interface Messages {
  [key: string]: string | Messages
}

export interface OngineSettings {
  /** Printed before the imported page. Default: `<!DOCTYPE HTML>`. */
  doctype?: string | boolean
  /** The marks around a mold, or a prefix. Default: `['{{', '}}']`. */
  alias?: string | [string, string]
  /** The extension of inlays and wraps. */
  extension?: string
  /** The folder of inlays. Default: `inlays`. */
  inlays?: string
  /** The folder of wraps. Default: `wraps`. */
  wraps?: string
  /** The wrap around the imported page. Unset, it is `defaultWrap` if that file exists. */
  wrap?: string | false
  /** Default: `default`. */
  defaultWrap?: string
  /** Puts each tag and text on its own line. */
  pretty?: boolean
  /** Default: a tab. */
  indentation?: string
}

/** Where a helper is imported from. `name` is the export, which is `default` for a file that is one helper. */
export interface HelperExport {
  from: string
  name: string
}

/** The options as they apply to one template, with files already read. */
export interface Settings {
  /** The name in diagnostics and the source map. */
  filename: string
  /** The name in errors thrown while rendering, which must not be a path of the build machine. */
  label: string
  mode: Mode
  /** Adds checks that production builds leave out. */
  development: boolean
  escape: boolean
  strict: boolean
  missing: 'error' | 'warn'
  whitespace: 'preserve' | 'collapse' | undefined
  globals: readonly string[]
  assets: boolean
  warnings: Severities
  /** By the names that templates call them. */
  helpers: ReadonlyMap<string, HelperExport>
  /** The same for helpers that take chunks. Present when functions in the data take chunks too. */
  chunkHelpers: ReadonlyMap<string, HelperExport> | undefined
  locales: Record<string, Messages> | undefined
  defaultLocale: string
  ongine: OngineSettings
}
