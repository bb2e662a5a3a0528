import type { Module } from './emit/site.ts'
import type { Reporter } from './diagnostics/reporter.ts'
import type { Expression } from './ir/expressions.ts'
import type { Template } from './ir/template.ts'
import type { Settings } from './settings.ts'

export interface Dialect {
  /** What a partial's name may leave out, the usual one first. */
  extensions: string[]
  /** A bare partial name is tried beside the file before `partials` and `root`. */
  ownFolderFirst?: boolean
  parse(unit: Unit): Template
}

/** One template on its way through the compiler. */
export interface Unit {
  source: string
  settings: Settings
  report: Reporter
  host: Host
  library: Library
  /** Present under the `layouts` option, whether or not this template has one. */
  layouts?: Layouts
}

/** What goes around a template that is rendered as a page, and not included by another. */
export interface Layouts {
  /** From the innermost. Each gets the page's data, with what is inside it as `body`. */
  ids(): string[]
  /** The names of the functions that are added to the data of a page with a layout. */
  added: string[]
  /** The names by which a layout prints pieces of the page, beside `body`. */
  pieces: string[]
  /** Code for a function of data that renders the whole page, from that for the template alone. */
  wrap(render: string, module: Pick<Module, 'runtime' | 'imported' | 'target'>): string
}

/** The helpers that every dialect can call without defining them. */
export interface Library {
  find(name: string): Expression | undefined
  names(): string[]
  /** Declares the messages for a call of `t`, and names the runtime function that takes them as its first argument. */
  messages(
    unit: Unit,
    call: { start: number; key: string | undefined; names: string[] },
    module: Pick<Module, 'runtime' | 'constant'>,
  ): { translate: Parameters<Module['runtime']>[0]; table: string }
}

export interface PartialFile {
  /** Identifies the file to the host. */
  id: string
  /** What the module imports. */
  specifier: string
  /** Its language shares a stack with that of the including template. Any other gets the data in view. */
  sharesStack: boolean
  /** It is the including template. */
  isSelf?: boolean
  /** The options do not take it in as a template. */
  isForeign?: boolean
  /** Present for a file such as `icon.svg`, which has no module of its own and is compiled into the including one. */
  embed?(): Embedded
}

export interface Embedded {
  unit: Unit
  /** What one of its imports is called in the module that it is compiled into. */
  rebase(specifier: string): string
}

/** The fixed parts of a computed name, with data between each two. */
export type NamePattern = string[]

/** What a template can know of the files around it. */
export interface Host {
  find(name: string): PartialFile | undefined
  /** Every partial that the pattern may name, by that name. */
  match(pattern: NamePattern): Map<string, PartialFile>
  /** Whether the `partials` option offers this name. */
  offers(name: string): boolean
  /** Names to suggest in place of one that was not found. */
  near(name: string): string[]
  /** Whether a path with no `./` names no file beside the template, but one that the bundler knows. */
  isAlias?(path: string): boolean
  /** Whether the text of any template that could include this one passes the test. It may read many files. */
  someTemplate?(test: (text: string) => boolean): boolean
  /** The text of any file, found as a partial would be. */
  read(name: string): { id: string; text: string } | undefined
}
