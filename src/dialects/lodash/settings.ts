/** The original's options of the same names. A pattern is a RegExp or its source, with one group for the code. */
export interface LodashSettings {
  /** The tags that print escaped. */
  escape?: RegExp | string
  /** The tags of statements. */
  evaluate?: RegExp | string
  /** The tags that print raw. Setting it makes `${` text. */
  interpolate?: RegExp | string
  /** The name of the data object, in place of `obj`. */
  variable?: string
}

declare module '../../compiler/settings.ts' {
  interface DialectOptions {
    lodash?: LodashSettings
  }
}
