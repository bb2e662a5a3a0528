import type { Json, JsonObject } from '../shared/json.ts'
import type { Context } from './context.ts'
import { expressionCode } from './expression.ts'
import { checkKeys, isString, requireField, reject, valueOf, warn } from './fields.ts'
import { passageOf, type Passage } from './molds.ts'
import { lowerChildren, withOptions } from './node.ts'
import { writeCode } from './output.ts'
import { valueCode } from './values.ts'

interface Branch {
  context: Context
  node: JsonObject
  /** `undefined` for the default. */
  test: Json | undefined
}

/** The branches up to the default, after which none can be reached. */
function branchesOf(context: Context, parent: JsonObject, key: 'condition' | 'case'): Branch[] {
  const example = `{ "${key}": ${key === 'case' ? '"a"' : '"{{a}}"'}, "in": "text" }`
  const fix = `Write it like ${example} or { "default": true, "in": "text" }.`
  const list = requireField(context, parent, 'in', example)
  const branches: Branch[] = []
  for (const node of list.kind === 'array' ? list.items : [list]) {
    if (branches.length && !branches.at(-1)?.test) {
      warn(context, node, 'This branch follows the default, so it is never printed.', 'Put the default last.')
      break
    }
    if (node.kind !== 'object') return reject(context, node, 'A branch must be an object.', fix)
    checkKeys(context, node, 'a branch', [key, 'default', 'in', 'options'])
    const isDefault = Boolean(valueOf(node.fields.get('default')))
    const test = node.fields.get(key)
    if (!isDefault && !test) reject(context, node, `This branch has no "${key}" and is not the default.`, fix)
    branches.push({
      context: withOptions({ ...context, conditional: true }, node),
      node,
      test: isDefault ? undefined : test,
    })
  }
  return branches
}

function codeOf(
  context: Context,
  json: Json,
  key: string,
  read: (context: Context, passage: Passage) => string,
): string {
  if (isString(json)) return read(context, passageOf(context, json))
  return json.kind === 'scalar'
    ? String(json.value)
    : reject(context, json, `"${key}" cannot be an ${json.kind}.`, 'Give it a string, a number, true, false or null.')
}

/** `label` gives the code that follows `case`. */
function lowerCases(
  outer: Context,
  json: Json,
  subject: string,
  branches: Branch[],
  label: (context: Context, test: Json) => string,
): void {
  writeCode(outer, json, `switch (${subject}) {`)
  for (const { context, node, test } of branches) {
    writeCode(context, test ?? node, test ? `case ${label(context, test)}:` : 'default:')
    lowerChildren(context, node)
    writeCode(context, node, 'break;')
  }
  writeCode(outer, json, '}')
}

const conditionCode = (context: Context, test: Json): string => codeOf(context, test, 'condition', expressionCode)

/** To a parser each `else if` is a level deeper, which the cases of a `switch` are not. */
const longestChain = 3

export function lowerIf(outer: Context, parent: JsonObject): void {
  const branches = branchesOf(outer, parent, 'condition')
  if (branches.length > longestChain)
    return lowerCases(outer, parent, 'true', branches, (context, test) => `!!(${conditionCode(context, test)})`)
  for (const [index, { context, node, test }] of branches.entries()) {
    writeCode(context, test ?? node, `${index ? '} else ' : ''}${test ? `if (${conditionCode(context, test)}) ` : ''}{`)
    lowerChildren(context, node)
  }
  if (branches.length) writeCode(outer, parent, '}')
}

export function lowerSwitch(outer: Context, parent: JsonObject): void {
  const expression = requireField(outer, parent, 'expression', '"{{color}}"')
  const subject = codeOf(outer, expression, 'expression', expressionCode)
  lowerCases(outer, expression, subject, branchesOf(outer, parent, 'case'), (context, test) =>
    codeOf(context, test, 'case', valueCode),
  )
}
