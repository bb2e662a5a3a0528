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

declare module '../../compiler/settings.ts' {
  interface DialectOptions {
    ongine?: OngineSettings
  }
}
