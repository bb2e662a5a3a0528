import type { AnyNode } from 'acorn'
import type { Cell } from '../analyze/flow/graph.ts'
import { thingsOf, type ValueFlow } from '../analyze/flow/trace.ts'
import { guardOfCall, markedRawBy } from '../analyze/guards.ts'
import { memoize } from '../analyze/memoize.ts'
import type { Binding } from '../analyze/scope.ts'
import type { Script } from '../analyze/script.ts'
import type { IsString } from '../analyze/strings.ts'
import { unguarded } from '../html/guards.ts'
import type { Guard } from '../ir/traits.ts'
import { assignmentsTo, historyOfString } from './history.ts'
import { dataOutput, inString, nothing, partsOf, type DataOutput, type Output } from './output.ts'

/** What a piece of data may be, as far as the template shows: a guard, or an output to read in its place. */
export type Contents = { guard: Guard } | { output: Output; isElsewhere?: boolean }

/** Keeps the work for each printed value constant. */
const mostCells = 200

/** `boxed` has the output of each expression that makes a boxed string. */
export function createContents(
  script: Script,
  getFlow: () => ValueFlow | undefined,
  boxed: Map<AnyNode, Output>,
  isString: IsString,
): (data: DataOutput, inAnyOrder?: boolean) => Contents {
  const { program, scopes } = script
  const anyBoxed: Output = { type: 'Choice', node: program.root, options: [...boxed.values()] }

  /** The expressions that may have made the strings in the cells. */
  function originsOf(start: Cell[], { node, escapes }: DataOutput): Contents {
    const isEnd = (cell: Cell): boolean => !!cell.makesString || (!!cell.losesMarkup && !start.includes(cell))
    const reached = new Set(start)
    let count = 0
    for (const cell of reached) {
      if (isEnd(cell) || (count += cell.inputs.length) > mostCells) continue
      for (const { from, isValue } of cell.inputs) if (isValue) reached.add(from)
    }
    const cells = [...reached]
    const origins = cells.flatMap((cell) => (cell.makesString && cell.node && cell.node !== node ? [cell.node] : []))
    const isData = (cell: Cell): boolean =>
      [...cell.things].some(({ kind }) => kind !== 'string') ||
      (isEnd(cell) && !(cell.node && cell.node !== node && cell.makesString))
    const isCutShort = count > mostCells
    const mayBeData = isCutShort || cells.some(isData)
    if (!origins.length && !isCutShort) return { guard: mayBeData ? unguarded : 'harmless' }
    const outputOf = (origin: AnyNode): Output => boxed.get(origin) ?? dataOutput(origin, inString, escapes)
    const options = isCutShort ? [anyBoxed] : origins.map(outputOf)
    // What is not sure to be a string may be `undefined`, which prints nothing.
    if (!isString(node)) options.push(nothing)
    if (mayBeData) options.push({ ...dataOutput(node, inString, escapes), is: 'unknown' })
    return { output: { type: 'Choice', node, options }, isElsewhere: true }
  }

  function ofItems(data: DataOutput): Contents {
    const lists = thingsOf(getFlow(), data.node).filter(({ kind }) => kind === 'list' || kind === 'outside')
    const items = lists.map(({ allFields }) => allFields)
    return items.length ? originsOf(items, data) : { guard: unguarded }
  }

  const ofVariable = (escapes: boolean): ((binding: Binding) => Output | undefined) =>
    memoize((binding) => {
      const { initial, writes, startsAsData } = binding
      const isAppendedTo = assignmentsTo(binding).some(({ operator }) => operator === '+=')
      const isPlain = writes.every(({ type }) => type === 'AssignmentExpression' || type === 'VariableDeclarator')
      if (!initial || startsAsData || !isAppendedTo || !isPlain) return undefined
      return historyOfString(program, binding, initial, (value, conversion) => dataOutput(value, conversion, escapes))
    })
  const [escapedVariable, rawVariable] = [ofVariable(true), ofVariable(false)]

  function ofExpression(data: DataOutput, inAnyOrder?: boolean): Contents {
    const { node, escapes } = data
    const part = (inner: AnyNode): Output => dataOutput(inner, inString, escapes)
    const marked = markedRawBy(script, node)
    if (marked) return { output: dataOutput(marked, inString, false) }
    const guard = guardOfCall(script, node)
    if (guard) return { guard }
    const output = boxed.get(node) ?? partsOf(node, !escapes, part)
    if (output) return { output }
    const either = (...options: Output[]): Contents => ({ output: { type: 'Choice', node, options } })
    if (node.type === 'ConditionalExpression') return either(part(node.consequent), part(node.alternate))
    if (node.type === 'LogicalExpression')
      return either(node.operator === '&&' ? nothing : part(node.left), part(node.right))
    if (script.roles.get(node)?.type === 'key' && script.dataUse !== 'copy') return { guard: unguarded }
    const binding = scopes.bindings.get(node)
    const givenRaw =
      binding?.initial && !binding.writes.length && !binding.startsAsData && markedRawBy(script, binding.initial)
    if (givenRaw) return { output: dataOutput(givenRaw, inString, false) }
    const history = binding && !inAnyOrder && (escapes ? escapedVariable : rawVariable)(binding)
    if (history) return { output: history, isElsewhere: true }
    const cell = getFlow()?.cells.get(node)
    return cell ? originsOf([cell], data) : { guard: getFlow() ? 'harmless' : unguarded }
  }

  const [escaped, raw] = [new Map<AnyNode, Contents>(), new Map<AnyNode, Contents>()]
  const ofItemsOnce = memoize(ofItems)
  return (data, inAnyOrder) => {
    if (data.is === 'unknown' || data.is === 'result') return { guard: unguarded }
    if (data.is === 'item') return ofItemsOnce(data)
    if (inAnyOrder) return ofExpression(data, true)
    return memoize(() => ofExpression(data), data.escapes ? escaped : raw)(data.node)
  }
}
