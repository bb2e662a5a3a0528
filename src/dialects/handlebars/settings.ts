/** The original's options of the same names. All are off by default. */
export interface HandlebarsSettings {
  /** A name that the context lacks is looked for in the contexts around it, as in Mustache. */
  compat?: boolean
  /** A partial that stands alone on its line has only its first line indented. */
  preventIndent?: boolean
  /** A line that holds only a block's tag, a comment or a partial keeps its whitespace. */
  ignoreStandalone?: boolean
  /** A partial gets no context unless the tag gives one. */
  explicitPartialContext?: boolean
}

declare module '../../compiler/settings.ts' {
  interface DialectOptions {
    handlebars?: HandlebarsSettings
  }
}
