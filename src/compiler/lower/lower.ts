import type { AnyNode } from 'acorn'
import { mayBeOwnObject, thingsOf, traceValues } from '../analyze/flow/trace.ts'
import { once } from '../analyze/memoize.ts'
import { findResults } from '../analyze/resolved.ts'
import { callsOf, type Script } from '../analyze/script.ts'
import { findStrings, isPlainFunction, type IsString } from '../analyze/strings.ts'
import { isFunction, unwrap } from '../analyze/tree.ts'
import type { Unit } from '../dialect.ts'
import { findBoxes, mayGiveMarkup, noBoxes, type Boxes } from './boxes.ts'
import { createContents, type Contents } from './contents.ts'
import { lowerFunction, lowerHtml } from './html.ts'
import { withLocals, type Draft, type Forms } from './locals.ts'
import { reportLostMarkup, type SharedMarkup } from './lost-markup.ts'
import { dataOutput, opaque, type DataOutput, type Output } from './output.ts'

/** What the JavaScript of a template outputs. */
export interface Lowered extends Boxes {
  /** For each expression that a tag or `print()` prints. */
  printed: Map<AnyNode, Output>
  /** For each expression that is to give HTML in place of text. */
  html: Map<AnyNode, Output>
  /** `inAnyOrder` gives all that may have made a variable's value, in place of what was appended to it. */
  contentsOf(data: DataOutput, inAnyOrder?: boolean): Contents
  /** Whether it may give a boxed string, or what `raw()` returned. */
  mayBeMarkup(node: AnyNode): boolean
  /** The functions of the template that a call may run, itself or as callbacks. */
  functionsRunBy(call: AnyNode): { node: AnyNode; isRepeated: boolean }[]
  isString: IsString
  mayBeOwnObject(node: AnyNode): boolean
  mayBeObject(node: AnyNode): boolean
  sharedMarkup: SharedMarkup[]
}

interface Printed {
  node: AnyNode
  escapes: boolean
  /** It is a function, and its result is printed. */
  isCalled?: boolean
}

function findPrinted({ settings }: Unit, script: Script): Printed[] {
  const { program, rules } = script
  const printed: Printed[] = []
  for (const hole of program.holes.values()) {
    if (hole.type !== 'Print' || hole.format || hole.value.type !== 'Js') continue
    const [node, escapes] = [program.expressions.get(hole.value), settings.escape && hole.escape]
    if (node) printed.push({ node, escapes, isCalled: hole.value.invoked && isFunction(unwrap(node)) })
  }
  for (const call of callsOf(script, 'print'))
    for (const node of call.arguments) printed.push({ node, escapes: settings.escape && rules.print === 'escaped' })
  return printed
}

function lowerPrinted(draft: Draft, { node, escapes, isCalled }: Printed): Output {
  const conversion = { separator: draft.rules.listSeparator }
  const value = unwrap(node)
  if (value.type === 'SpreadElement') return dataOutput(value, { separator: '' }, escapes)
  if (!isCalled) return escapes ? lowerHtml(draft, value, conversion) : dataOutput(value, conversion, false)
  if (value.type === 'ArrowFunctionExpression' && value.expression && !value.async && !value.params.length)
    return lowerPrinted(draft, { node: value.body, escapes })
  if (!escapes || !isPlainFunction(value)) return { ...dataOutput(value, conversion, escapes), is: 'result' }
  return { ...opaque(value, lowerFunction(draft, value, conversion), 'optional'), isCalled }
}

export function lowerScript(unit: Unit, script: Script, forms: Forms = new Map()): Lowered {
  const { program, rules, roles } = script
  const getFlow = once(() => traceValues(script, unit.settings.escape))
  const getSites = once(() => new Map(getFlow()?.sites.map((site) => [site.node, site])))
  const tracksMarkup = unit.settings.escape && (rules.trustsLiterals || [...roles.values()].some(mayGiveMarkup))
  const flow = tracksMarkup ? getFlow() : undefined
  const results = findResults(program)
  const isString = findStrings(script, results)
  const printed = new Map<AnyNode, Output>()
  const values = findPrinted(unit, script)
  const { html, expecting } = withLocals({ ...script, isString, results, flow, forms }, (draft) => {
    for (const value of values) printed.set(value.node, lowerPrinted(draft, value))
  })
  const isHtml = (node: AnyNode): boolean =>
    node.type === 'AssignmentExpression' ? expecting.has(node.left) : (html.get(node)?.type ?? 'Data') !== 'Data'
  const boxes = flow ? findBoxes(script, flow, isHtml) : noBoxes()
  const sharedMarkup = tracksMarkup && rules.trustsLiterals ? reportLostMarkup(unit, script, flow, isHtml) : []
  return {
    ...boxes,
    printed,
    html,
    isString,
    sharedMarkup,
    functionsRunBy(call) {
      const { targets = [], callbacks = [], args = [], isOpaque } = getSites().get(call) ?? {}
      const handed = isOpaque ? args.flatMap(({ things }) => [...things].flatMap(({ callable }) => callable ?? [])) : []
      return [...targets, ...callbacks, ...handed].map((run) => ({
        node: run.node,
        isRepeated: !targets.includes(run),
      }))
    },
    mayBeMarkup: (node) => boxes.mayBeBoxed.has(node) || boxes.mayBeRaw.has(node),
    mayBeOwnObject: (node) => mayBeOwnObject(flow, node),
    mayBeObject: (node) => !flow || thingsOf(flow, node).some(({ kind }) => kind !== 'string'),
    contentsOf: createContents(script, getFlow, boxes.boxed, isString),
  }
}
