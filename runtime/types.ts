/** What varies from one render to the next. */
export interface Call {
  locale?: string
  /** The `@` variables of a Handlebars template. */
  data?: object
}

export type Template<Data = object> = {} extends Data
  ? (data?: Data, call?: Call) => string
  : (data: Data, call?: Call) => string

export type AsyncTemplate<Data = object> = (data?: Data, call?: Call) => Promise<string>

export type StreamTemplate<Data = object> = (data?: Data, call?: Call) => ReadableStream<Uint8Array>

/** Trusted markup, made by `raw()`. It reads as a string. */
// oxlint-disable-next-line typescript/no-wrapper-object-types
export interface Raw extends String {
  $raw(): string
}
