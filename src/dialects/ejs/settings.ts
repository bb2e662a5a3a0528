/** The original's options of the same names. */
export interface EjsSettings {
  /** Takes the place of `%` in every mark. */
  delimiter?: string
  /** Takes the place of `<`. */
  openDelimiter?: string
  /** Takes the place of `>`. */
  closeDelimiter?: string
  /** The name of the data object. Default: `'locals'`. */
  localsName?: string
  /** Drops empty lines, and the whitespace at both ends of each line. */
  rmWhitespace?: boolean
}

declare module '../../compiler/settings.ts' {
  interface DialectOptions {
    ejs?: EjsSettings
  }
}
