import { standardGlobals } from '../../compiler/analyze/globals.ts'
import { parseProgram } from '../../compiler/analyze/parser.ts'
import type { Json, JsonObject } from '../shared/json.ts'
import { checkChain } from '../shared/limits.ts'
import { waits, type Context } from './context.ts'
import { isString, reject, requireField, requireString, valueOf } from './fields.ts'
import { findMolds, onlyMold, passageOf, splitPath } from './molds.ts'
import { lowerChildren } from './node.ts'
import { writeCode } from './output.ts'
import { dataName, moldCode, pathCode } from './values.ts'

/** Names that start with `$` are left to the code that is made here. */
function canDeclare(name: string): boolean {
  if (!/^[\p{L}_][\p{L}\w]*$/u.test(name) || name === dataName || standardGlobals.has(name)) return false
  try {
    parseProgram(`const ${name} = 0`)
    return true
  } catch {
    return false
  }
}

interface Loop {
  /** The key that names the loop's filler, and the name that it has by default. */
  key: 'item' | 'current'
  /** What the loop goes over, as it is written. */
  written: Json
  subject: string
  head(local: string, subject: string): string
}

function lowerLoop(context: Context, node: JsonObject, { key, written, subject, head }: Loop): void {
  const given = node.fields.has(key) ? requireString(context, node, key, '"x"') : undefined
  const name = given?.value ?? key
  if (given && name.includes('.'))
    reject(
      context,
      given,
      `No mold can reach "${name}", since a dot separates the keys of a path.`,
      'Leave the dot out.',
    )
  // The local has the filler's name where it can, so that conditions and calls can use it without a mold.
  const local = canDeclare(name) ? name : `$${key}${context.nesting}`
  // In `for (const item of item.children)` the new variable would already hide the outer one.
  const needsAlias = subject.split(/[^\p{L}\w$]+/u).includes(local)
  writeCode(
    context,
    written,
    needsAlias ? `{ const $subject = ${subject}; ${head(local, '$subject')} {` : `${head(local, subject)} {`,
  )
  lowerChildren({ ...context, conditional: true, variables: new Map(context.variables).set(name, local) }, node)
  writeCode(context, node, needsAlias ? '} }' : '}')
}

function arrayCode(context: Context, node: JsonObject): string {
  const array = requireString(context, node, 'array', '"products"')
  const passage = passageOf(context, array)
  const mold = onlyMold(context, passage)
  if (mold) return moldCode(context, passage, mold)
  if (findMolds(context, passage).length)
    reject(context, array, '"array" must be one name or one mold.', 'Write it like "array": "shop.products".')
  const path = splitPath(array.value)
  checkChain(context.file.report, path.length, array.start)
  return pathCode(context, path, array.value)
}

export function lowerEach(context: Context, node: JsonObject): void {
  lowerLoop(context, node, {
    key: 'item',
    written: node.fields.get('array') ?? node,
    subject: arrayCode(context, node),
    head: (item, items) => `for ${waits(context) ? 'await ' : ''}(const ${item} of ${items} || [])`,
  })
}

function countCode(context: Context, count: Json): string {
  const value = valueOf(count)
  if (typeof value === 'number' || /^\d+$/.test(String(value))) {
    if (Number(value) <= Number.MAX_SAFE_INTEGER) return String(Number(value))
  } else if (isString(count)) {
    const passage = passageOf(context, count)
    const mold = onlyMold(context, passage)
    if (mold) return moldCode(context, passage, mold)
  }
  return reject(
    context,
    count,
    '"number" must be a count or one mold.',
    'Write it like "number": 3 or "number": "{{n}}".',
  )
}

export function lowerRepeat(context: Context, node: JsonObject): void {
  const written = requireField(context, node, 'number', '3')
  lowerLoop(context, node, {
    key: 'current',
    written,
    subject: countCode(context, written),
    head: (current, count) => `for (let ${current} = 1, $count = ${count}; ${current} <= $count; ${current}++)`,
  })
}
