import type { Expression } from '../../ir/expressions.ts'
import type { Each, Loop, Node, Print, With } from '../../ir/nodes.ts'
import { markOptional, markRequired, narrow } from '../certainty.ts'
import { followInclude, followSlot } from '../partials.ts'
import { conditionally, type Scene } from '../scene.ts'
import { itemOf, mark, markOpaque, unknown, type Value } from '../value.ts'
import { evaluate, framesOf } from './values.ts'

/** A built-in that takes a single value only asks whether it is there. */
function followTest(expression: Expression, scene: Scene): void {
  if (expression.type === 'Operation') for (const operand of expression.operands) followTest(operand, scene)
  else if (expression.type === 'Lookup' && typeof expression.from === 'object' && isBuiltIn(expression.from)) {
    followTest(expression.from, scene)
  } else if (expression.type === 'Call' && isBuiltIn(expression))
    for (const arg of expression.args) followTest(arg, scene)
  else markOptional(evaluate(expression, scene))
}

const isBuiltIn = (expression: Expression): boolean =>
  expression.type === 'Call' && expression.callee.type === 'Runtime' && expression.args.length === 1

function followPrint({ value, path, through }: Print, scene: Scene): void {
  // With a path, a call around the value only deals with a function that may be found there.
  const found = evaluate(path !== undefined && value.type === 'Call' ? (value.args[0] ?? value) : value, scene)
  markRequired(found, scene.condition)
  if (through?.length) markOpaque(found)
}

function followEach(node: Each, scene: Scene): void {
  const found = markOptional(evaluate(node.value, scene))
  // Where an object is visited as a context, `true` leaves the current one in place.
  const mayKeepOuterContext = scene.analysis.template.stack?.objects === 'context'
  mark(found, mayKeepOuterContext ? 'context' : 'keyed')
  // An item that is a collection in turn may have any keys.
  if (!mayKeepOuterContext && found === scene.frames[0]) mark(found, 'receiver')
  const item: Value =
    found.type === 'data' ? { type: 'data', shape: found.shape, mayKeepOuterContext } : markOpaque(found)
  scene.follow(node.body, { ...conditionally(scene), frames: [item, ...scene.frames] })
}

function followLoop(node: Loop, scene: Scene): void {
  const found = markOptional(evaluate(node.value, scene))
  const item = itemOf(found, 'iterated')
  mark(found, 'values')
  if (node.parameters[0]) scene.variables.set(node.parameters[0], item)
  scene.follow(node.body, { ...scene, condition: narrow(scene.condition, item) })
  scene.follow(node.otherwise, conditionally(scene))
}

function followWith({ how, value, body }: With, scene: Scene): void {
  const found = evaluate(value, scene)
  scene.follow(
    body,
    how === 'annotate' ? scene : { ...scene, frames: [found, ...(how === 'push' ? scene.frames : [])] },
  )
}

function followNode(node: Node, scene: Scene): void {
  switch (node.type) {
    case 'Print':
      return followPrint(node, scene)
    case 'If':
    case 'Each':
      if (node.type === 'Each') followEach(node, scene)
      else {
        followTest(node.test, scene)
        scene.follow(node.body, conditionally(scene))
      }
      scene.follow(node.otherwise, conditionally(scene))
      return scene.follow(node.rescue ?? [], { ...conditionally(scene), frames: [unknown, ...scene.frames] })
    case 'Loop':
      return followLoop(node, scene)
    case 'With':
      return followWith(node, scene)
    case 'Let':
      scene.variables.set(node.variable, evaluate(node.value, scene))
      return scene.follow(node.body, scene)
    case 'Run':
      return void evaluate(node.value, scene)
    case 'Include':
      evaluate(node.name, scene)
      if (node.given) return followInclude(node, scene, [evaluate(node.given.data, scene)])
      return followInclude(node, scene, node.stack ? framesOf(node.stack, scene) : scene.frames)
    case 'Slot':
      evaluate(node.name, scene)
      return followSlot(node, scene, scene.frames)
    case 'Parent':
      return scene.parent?.(scene.condition)
  }
}

/** Follows the nodes of a template that looks names up in a stack of contexts. */
export function followStackNodes(nodes: Node[], scene: Scene): void {
  for (const node of nodes) followNode(node, scene)
}
