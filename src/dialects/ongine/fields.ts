import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import type { Json, JsonObject, JsonScalar } from '../shared/json.ts'
import type { Context } from './context.ts'

export type JsonString = JsonScalar & { value: string }

export const isString = (json: Json | undefined): json is JsonString =>
  json?.kind === 'scalar' && typeof json.value === 'string'

/** `undefined` for an array or an object too. */
export const valueOf = (json: Json | undefined): JsonScalar['value'] | undefined =>
  json?.kind === 'scalar' ? json.value : undefined

export const reject = ({ file }: Context, { start }: Pick<Span, 'start'>, problem: string, fix: string): never =>
  file.report.fail(start, 'invalid-node', problem, fix)

/** For what the original passes over in silence. */
export function warn({ file, compilation }: Context, { start }: Span, problem: string, fix: string): void {
  const { diagnostics } = file.report
  const known = diagnostics.length
  file.report.warn(start, 'invalid-node', problem, fix)
  if (file.report !== compilation.unit.report) compilation.unit.report.diagnostics.push(...diagnostics.slice(known))
}

export function suggestion(name: string, known: readonly string[]): string {
  const near = nearest(name, known)
  return `${near ? `Did you mean "${near}"? ` : ''}Use one of ${known.join(', ')}.`
}

/** `what` names the object, as in "a tag node". */
export function checkKeys(context: Context, node: JsonObject, what: string, known: readonly string[]): void {
  for (const [key, start] of node.keys) {
    if (!known.includes(key))
      reject(context, { start }, `Unknown key ${JSON.stringify(key)} in ${what}.`, suggestion(key, known))
  }
}

/** `example` is a value that the key could have, as JSON. */
export const requireField = (context: Context, node: JsonObject, key: string, example: string): Json =>
  node.fields.get(key) ?? reject(context, node, `This node has no "${key}".`, `Add one, such as "${key}": ${example}.`)

export function requireString(context: Context, node: JsonObject, key: string, example: string): JsonString {
  const found = requireField(context, node, key, example)
  return isString(found) && found.value.trim()
    ? found
    : reject(context, found, `"${key}" must be a string that is not empty.`, `Write it like "${key}": ${example}.`)
}
