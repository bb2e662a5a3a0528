import type { Analysis } from '../analysis.ts'
import type { RuntimeName, Variable } from '../ir/expressions.ts'
import { argumentList, quote } from './code.ts'
import type { Names } from './names.ts'
import type { Segment } from './segments.ts'

/** A variable that is declared only if the code emitted for its scope turns out to read it. */
export interface Lazy {
  name: string
  used: boolean
}

export const lazy = (name: string): Lazy => ({ name, used: false })

export function read(variable: Lazy): string {
  variable.used = true
  return variable.name
}

/** The code for the current context, and for the stack that it is the head of. */
export interface Scope {
  head: Lazy
  stack: Lazy
}

/** The function being emitted. */
export interface Frame {
  temporaries: Set<string>
  /** Appends to the output from inside an expression. */
  write: Lazy
  /** It awaits, so it writes through `write` alone. */
  streaming: boolean
  pace: Lazy
}

export interface Module extends Analysis {
  names: Names
  target: Target
  /** The files that are compiled into the same module, by their ids. */
  embedded: ReadonlyMap<string, Module>
  /** The identifier of the one variable that has this job, in whichever function. */
  variable(job: string): string
  runtime(name: RuntimeName): string
  imported(from: string, name: string, hint?: string): string
  /** A constant of the module, declared once for each key. */
  constant(key: string, hint: string, declare: (name: string) => string): string
}

/** Where code is being emitted, and what is in view there. */
export interface Site {
  module: Module
  frame: Frame
  scope: Scope
  call: Lazy
  /** The parameters that hold the margins, in a template that has them. */
  margins?: { first: Lazy; rest: Lazy }
  /** The same in a template that is indentable, but not inside a function or a capture, which give values. */
  margin?: Lazy
  variables: Map<Variable, string>
  /** Inside a block: the function that prints what it replaced. */
  parent?: Lazy
  /** Inside a `Print`'s format: the code for the value. */
  printed?: string
}

export interface Operand {
  code: string
  /** It may be a promise, as far as the template shows. */
  pending: boolean
}

/** All that the string emitter and the stream emitter do differently. */
export interface Target {
  /** Ends the specifier of each partial. */
  query: string
  /** The export of a partial that takes plain data. */
  entry: string
  /** Values may be pending. */
  waits: boolean
  /** Code for the HTML of a value. */
  print(site: Site, value: string, format: (value: string) => string, isWhole?: boolean): string
  /** Output that depends on a value. */
  when(site: Site, value: Operand, use: (value: string, site: Site) => Segment[], rescue?: string): Segment[]
  /** Code for a value that is computed from others. */
  combine(site: Site, operands: Operand[], combine: (operands: string[]) => string): string
  /** The statement that makes the default export from a function of data. */
  finish(module: Module, render: string): string[]
}

/** A call of a runtime function, without the `undefined` arguments at its end. */
export function invoke(site: Site, name: RuntimeName, ...args: (string | undefined)[]): string {
  let count = args.length
  while (count && (args[count - 1] ?? 'undefined') === 'undefined') count--
  return site.module.runtime(name) + argumentList(args.slice(0, count).map(String))
}

export const taskOf = (site: Site): string => `${read(site.call)}.task`

/** A variable to hold a value within one expression. */
export function temporary(site: Site, job: string): string {
  const name = site.module.variable(job)
  site.frame.temporaries.add(name)
  return name
}

/** Code for `file:line:column`, for errors thrown while rendering. */
export function locationOf({ module: { unit } }: Site, offset: number): string {
  const { line, column } = unit.report.lines().locate(offset)
  return quote(`${unit.settings.label}:${line + 1}:${column + 1}`)
}

/** In development, a template that cannot wait throws at a pending value. Of an `owner`, only a key is to be read. */
export function refusePending(site: Site, code: string, offset: number, role?: 'owner'): string {
  if (!site.module.unit.settings.development || site.module.target.waits) return code
  return invoke(site, 'present', code, locationOf(site, offset), role && 'true')
}

/** The runtime function that makes the default export a template. */
export function exporterOf({ script, runtime }: Module): string {
  const [own] = [...(script?.roles.values() ?? [])].flatMap((role) => (role.type === 'own' && role.exportedAs) || [])
  return runtime(own ?? 'template')
}
