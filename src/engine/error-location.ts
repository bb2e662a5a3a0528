import { TemplateError } from '../compiler/diagnostics/diagnostic.ts'
import { drawFrame } from '../compiler/diagnostics/frame.ts'
import type { LineAndColumn } from '../compiler/diagnostics/lines.ts'
import { headerLines, type Instance, type SourceFile } from './instantiate.ts'

interface Location {
  file: SourceFile
  position: LineAndColumn
}

/** Errors that have been located. One may pass through several renders, as when a helper renders a template itself. */
const located = new WeakMap<Error, Location>()

/** The page and the partials that it has reached, by the names that stack traces give their code. */
function instancesFrom(page: Instance): Map<string, Instance> {
  const instances = new Map([[page.url, page]])
  for (const { partials } of instances.values()) for (const partial of partials) instances.set(partial.url, partial)
  return instances
}

/** `line` and `column` count from 1, as in a stack trace. Code that only joins other code has no position. */
function locationOf(instance: Instance, line: number, column: number): Location | undefined {
  const row = instance.mappings()[line - 1 - headerLines] ?? []
  const [, index = -1, sourceLine = 0, sourceColumn = 0] = row.findLast(([start]) => start < column) ?? row[0] ?? []
  const file = instance.sources[index]
  return file && { file, position: { line: sourceLine, column: sourceColumn } }
}

const nameOf = ({ file, position }: Location): string => `${file.name}:${position.line + 1}:${position.column + 1}`

/** Only the innermost location of each template: the others are its own loops and callbacks. */
function describe(innermost: Location, locations: Location[]): string {
  const onePerFile = locations.filter((location) => location === locations.find(({ file }) => file === location.file))
  const trail = onePerFile.map((location, index) => `  ${index ? 'from' : 'in'} ${nameOf(location)}`)
  return `\n${trail.join('\n')}\n\n${drawFrame(innermost.file.lines(), innermost.position)}\n`
}

/**
 * Adds to an exception where in which templates it was thrown. That is read from its stack trace, so the compiled
 * code tracks nothing. It stays the same object, for handlers that test its class or its `status`. An error that was
 * made elsewhere, such as that of a promise in the data, is left as it is.
 */
export function withLocation(error: unknown, page: Instance): unknown {
  if (!(error instanceof Error) || error instanceof TemplateError || located.has(error)) return error
  const instances = instancesFrom(page)
  const locations: Location[] = []
  const trace = `${error.stack}`.replace(/\b(template-\d+):(\d+):(\d+)/g, (written, url, line, column) => {
    const instance = instances.get(url)
    const location = instance && locationOf(instance, Number(line), Number(column))
    if (!location) return instance?.sources[0].name ?? written
    locations.push(location)
    return nameOf(location)
  })
  if (!locations[0]) return error
  located.set(error, locations[0])
  const [message, note] = [`${error.message}`, describe(locations[0], locations)]
  const headingEnd = message && trace.includes(message) ? trace.indexOf(message) + message.length : trace.indexOf('\n')
  const stack = trace.slice(0, headingEnd) + note + trace.slice(headingEnd)
  // Defined, not assigned: the message of a DOMException is a getter, and an error may be frozen.
  for (const [key, value] of Object.entries({ message: message + note, stack }))
    Reflect.defineProperty(error, key, { value, writable: true, configurable: true })
  return error
}

/** The innermost location that `withLocation` found for an error. `line` and `column` count from 1. */
export function whereThrown(error: unknown): { file: string; line: number; column: number; frame: string } | undefined {
  const location = error instanceof Error ? located.get(error) : undefined
  if (!location) return undefined
  const { file, position } = location
  const frame = drawFrame(file.lines(), position)
  return { file: file.name, line: position.line + 1, column: position.column + 1, frame }
}
