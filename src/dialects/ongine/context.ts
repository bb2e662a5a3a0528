import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import type { Unit } from '../../compiler/dialect.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import type { Json } from '../shared/json.ts'
import type { Options } from './options.ts'
import type { Output } from './output.ts'
import type { FoundFile } from './files.ts'

/** The template being compiled, or an inlay or wrap that is compiled into it. */
export interface File {
  id: string
  /** Its name in messages, which is no path of the build machine. */
  label: string
  source: string
  report: Reporter
  /** A node in it may turn `pretty` on, and must then know what was printed before it. */
  mayBePretty: boolean
}

/** What lasts through the compilation of one template. */
export interface Compilation {
  unit: Unit
  /** The options with no node's own laid over them, which is how an imported file is compiled. */
  defaults: Options
  partials: Map<string, FoundFile | undefined>
  /** Characters compiled in place so far. */
  size: number
}

/** The page, as the wrap that is compiled around it sees it. */
export interface Wrapped {
  lower(context: Context): void
  /** The wrap node is in one of the wrap's inlays, if anywhere. */
  isInInlay: boolean
}

/** Where a node stands. */
export interface Context {
  compilation: Compilation
  output: Output
  file: File
  /** The outermost node of `file`. */
  root?: Json
  /** The files that led here, `file` last. */
  chain: File[]
  /** In another file: the span in the template that brought it in. */
  anchor?: Span
  options: Options
  /** From the name of a loop's filler to the local that holds it. */
  variables: ReadonlyMap<string, string>
  nesting: number
  /** Levels of indentation. */
  depth: number
  /** A render may pass this node any number of times, or never. */
  conditional: boolean
  wrapped?: Wrapped
}

/** The IR knows one source, so all of another file stands for the node that brought it in. */
export const spanIn = ({ anchor }: Context, { start, end }: Span): Span => anchor ?? { start, end }

export const waits = ({ compilation }: Context): boolean => compilation.unit.settings.mode !== 'string'
