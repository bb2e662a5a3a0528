import { TemplateError } from '../compiler/diagnostics/diagnostic.ts'
import { drawFrame } from '../compiler/diagnostics/frame.ts'
import type { LineAndColumn } from '../compiler/diagnostics/lines.ts'
import { headerLines, type Instance, type Source } from './instantiate.ts'

interface Place {
  source: Source
  position: LineAndColumn
}

/** Errors that have their place. One may pass through several renders, as when a helper renders a template itself. */
const placed = new WeakMap<Error, Place>()

/** The page and the partials that it has reached, by the names that stack traces give their code. */
function instancesFrom(page: Instance): Map<string, Instance> {
  const instances = new Map([[page.url, page]])
  for (const { partials } of instances.values()) for (const partial of partials) instances.set(partial.url, partial)
  return instances
}

/** `line` and `column` count from 1, as in a stack trace. Code that only joins other code has no position. */
function placeOf(instance: Instance, line: number, column: number): Place | undefined {
  const row = instance.mappings()[line - 1 - headerLines] ?? []
  const [, index = -1, sourceLine = 0, sourceColumn = 0] = row.findLast(([start]) => start < column) ?? row[0] ?? []
  const source = instance.sources[index]
  return source && { source, position: { line: sourceLine, column: sourceColumn } }
}

const nameOf = ({ source, position }: Place): string => `${source.name}:${position.line + 1}:${position.column + 1}`

/** Only the innermost place of each template: the others are its own loops and callbacks. */
function describe(innermost: Place, places: Place[]): string {
  const outer = places.filter(({ source }, at) => places.findIndex((other) => other.source === source) === at)
  const trail = outer.map((place, at) => `  ${at ? 'from' : 'in'} ${nameOf(place)}`)
  return `\n${trail.join('\n')}\n\n${drawFrame(innermost.source.lines(), innermost.position)}\n`
}

/**
 * Adds to an exception where in which templates it was thrown. That is read from its stack trace, so the compiled
 * code tracks nothing. It stays the same object, for handlers that test its class or its `status`. An error that was
 * made elsewhere, such as that of a promise in the data, is left as it is.
 */
export function withPlace(error: unknown, page: Instance): unknown {
  if (!(error instanceof Error) || error instanceof TemplateError || placed.has(error)) return error
  const instances = instancesFrom(page)
  const places: Place[] = []
  const trace = `${error.stack}`.replace(/\b(template-\d+):(\d+):(\d+)/g, (written, url, line, column) => {
    const instance = instances.get(url)
    const place = instance && placeOf(instance, Number(line), Number(column))
    if (!place) return instance?.sources[0].name ?? written
    places.push(place)
    return nameOf(place)
  })
  if (!places[0]) return error
  placed.set(error, places[0])
  const [message, note] = [`${error.message}`, describe(places[0], places)]
  const heading = message && trace.includes(message) ? trace.indexOf(message) + message.length : trace.indexOf('\n')
  const stack = trace.slice(0, heading) + note + trace.slice(heading)
  // Defined, not assigned: the message of a DOMException is a getter, and an error may be frozen.
  for (const [key, value] of Object.entries({ message: message + note, stack }))
    Reflect.defineProperty(error, key, { value, writable: true, configurable: true })
  return error
}

/** The innermost place that `withPlace` found for an error. `line` and `column` count from 1. */
export function whereThrown(error: unknown): { file: string; line: number; column: number; frame: string } | undefined {
  const place = error instanceof Error ? placed.get(error) : undefined
  if (!place) return undefined
  const { source, position } = place
  const frame = drawFrame(source.lines(), position)
  return { file: source.name, line: position.line + 1, column: position.column + 1, frame }
}
