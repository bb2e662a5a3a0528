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
  /** From a helper's name to the module that exports it. */
  helpers: ReadonlyMap<string, string>
  /** The same for helpers that take chunks. Present when functions in the data take chunks too. */
  chunkHelpers: ReadonlyMap<string, string> | undefined
  locales: Record<string, Messages> | undefined
  defaultLocale: string
  ongine: OngineSettings
}
