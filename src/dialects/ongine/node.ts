import type { Json, JsonObject } from '../shared/json.ts'
import { checkNesting } from '../shared/limits.ts'
import { lowerIf, lowerSwitch } from './branches.ts'
import type { Context } from './context.ts'
import { lowerElement } from './element.ts'
import { checkKeys, isString, reject, requireString, suggestion, valueOf, warn } from './fields.ts'
import { lowerInlay } from './inlay.ts'
import { lowerEach, lowerRepeat } from './loops.ts'
import { passageOf } from './molds.ts'
import { optionsOf, pageOptions } from './options.ts'
import { startLine, writeText } from './output.ts'
import { lowerText } from './text.ts'
import { lowerWrapNode } from './wrap.ts'

interface Kind {
  keys: string[]
  lower(context: Context, node: JsonObject): void
}

const apis = new Map<string, Kind>([
  ['if', { keys: ['in'], lower: lowerIf }],
  ['switch', { keys: ['expression', 'in'], lower: lowerSwitch }],
  ['each', { keys: ['array', 'item', 'in'], lower: lowerEach }],
  ['repeat', { keys: ['number', 'current', 'in'], lower: lowerRepeat }],
  ['inlay', { keys: ['name', 'raw'], lower: lowerInlay }],
  ['wrap', { keys: [], lower: lowerWrapNode }],
])

export function childrenOf(node: JsonObject): Json[] {
  const children = node.fields.get('in')
  if (children?.kind === 'array') return children.items
  return children && (children.kind === 'object' || children.value || children.value === 0) ? [children] : []
}

export function withOptions(context: Context, node: JsonObject): Context {
  const options = optionsOf(context, node)
  const given = node.fields.get('options')
  if (given?.kind === 'object' && node !== context.root) {
    for (const [key, value] of given.fields) {
      if (pageOptions.includes(key))
        warn(context, value, `The option "${key}" does nothing here.`, 'Move it to the outermost node of the page.')
    }
  }
  return { ...context, options }
}

function lowerObject(context: Context, node: JsonObject): void {
  if (node.fields.has('api')) {
    const api = requireString(context, node, 'api', '"if"')
    const { keys, lower } =
      apis.get(api.value) ??
      reject(context, api, `Unknown api ${JSON.stringify(api.value)}.`, suggestion(api.value, [...apis.keys()]))
    checkKeys(context, node, `this ${api.value} node`, ['api', ...keys, 'options'])
    return lower(withOptions(context, node), node)
  }
  if (node.fields.has('tag')) {
    checkKeys(context, node, 'this tag node', ['tag', 'attributes', 'in', 'options'])
    return lowerElement(withOptions(context, node), node)
  }
  checkKeys(context, node, 'a node with no "tag" or "api"', ['tag', 'api', 'in', 'options'])
  if (!node.fields.has('in')) reject(context, node, 'This node has no "tag", "api" or "in".', 'Add one, or remove it.')
  lowerChildren(withOptions(context, node), node)
}

function lowerNode(outer: Context, node: Json): void {
  if (isString(node)) return lowerText(outer, passageOf(outer, node))
  if (node.kind === 'scalar') {
    if (typeof valueOf(node) !== 'number')
      reject(outer, node, `${node.value} is not a node.`, 'Write a string, a number, an array or an object.')
    startLine(outer, node)
    return writeText(outer, node, String(node.value))
  }
  const context = { ...outer, nesting: outer.nesting + 1 }
  checkNesting(context.file.report, context.nesting, node.start)
  if (node.kind === 'object') lowerObject(context, node)
  else for (const item of node.items) lowerNode(context, item)
}

export function lowerChildren(context: Context, node: JsonObject): void {
  for (const child of childrenOf(node)) lowerNode(context, child)
}

/** All of a file, which may be empty. */
export function lowerRoot(context: Context, root: Json | undefined): void {
  for (const node of root?.kind === 'array' ? root.items : root ? [root] : []) lowerNode({ ...context, root }, node)
}
