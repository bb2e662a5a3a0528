import type { Expression } from '../../ir/expressions.ts'
import type { Each, Loop, Node, Print, With } from '../../ir/nodes.ts'
import { markOptional, markRequired, narrow } from '../certainty.ts'
import { followInclude, followSlot } from '../partials.ts'
import { conditionally, type Scene } from '../scene.ts'
import { itemOf, mark, markOpaque, unknown, type Value } from '../value.ts'
import { evaluate, framesOf, type Variables } from './values.ts'

/** Follows the nodes of a template that looks names up in a stack of contexts. */
export function stackFollower(): Scene['follow'] {
  const variables: Variables = new Map()
  const read = (expression: Expression, scene: Scene): Value => evaluate(expression, scene, variables)

  /** A built-in that takes a single value only asks whether it is there. */
  function check(expression: Expression, scene: Scene): void {
    if (expression.type === 'Operation') for (const operand of expression.operands) check(operand, scene)
    else if (expression.type === 'Lookup' && typeof expression.from === 'object' && isBuiltIn(expression.from)) {
      check(expression.from, scene)
    } else if (expression.type === 'Call' && isBuiltIn(expression)) for (const arg of expression.args) check(arg, scene)
    else markOptional(read(expression, scene))
  }

  const isBuiltIn = (expression: Expression): boolean =>
    expression.type === 'Call' && expression.callee.type === 'Runtime' && expression.args.length === 1

  function print({ value, path, through }: Print, scene: Scene): void {
    // With a path, a call around the value only deals with a function that may be found there.
    const found = read(path !== undefined && value.type === 'Call' ? (value.args[0] ?? value) : value, scene)
    markRequired(found, scene.condition)
    if (through?.length) markOpaque(found)
  }

  function each(node: Each, scene: Scene): void {
    const found = markOptional(read(node.value, scene))
    // Where an object is visited as a context, `true` leaves the current one in place.
    const mayKeepOuterContext = scene.analysis.template.stack?.objects === 'context'
    mark(found, mayKeepOuterContext ? 'context' : 'keyed')
    // An item that is a collection in turn may have any keys.
    if (!mayKeepOuterContext && found === scene.frames[0]) mark(found, 'receiver')
    const item: Value =
      found.type === 'data' ? { type: 'data', shape: found.shape, mayKeepOuterContext } : markOpaque(found)
    follow(node.body, { ...conditionally(scene), frames: [item, ...scene.frames] })
  }

  function loop(node: Loop, scene: Scene): void {
    const found = markOptional(read(node.value, scene))
    const item = itemOf(found, 'iterated')
    mark(found, 'values')
    if (node.parameters[0]) variables.set(node.parameters[0], item)
    follow(node.body, { ...scene, condition: narrow(scene.condition, item) })
    follow(node.otherwise, conditionally(scene))
  }

  function within({ how, value, body }: With, scene: Scene): void {
    const found = read(value, scene)
    follow(body, how === 'annotate' ? scene : { ...scene, frames: [found, ...(how === 'push' ? scene.frames : [])] })
  }

  function followNode(node: Node, scene: Scene): void {
    switch (node.type) {
      case 'Print':
        return print(node, scene)
      case 'If':
      case 'Each':
        if (node.type === 'Each') each(node, scene)
        else {
          check(node.test, scene)
          follow(node.body, conditionally(scene))
        }
        follow(node.otherwise, conditionally(scene))
        return follow(node.rescue ?? [], { ...conditionally(scene), frames: [unknown, ...scene.frames] })
      case 'Loop':
        return loop(node, scene)
      case 'With':
        return within(node, scene)
      case 'Let':
        variables.set(node.variable, read(node.value, scene))
        return follow(node.body, scene)
      case 'Run':
        return void read(node.value, scene)
      case 'Include':
        read(node.name, scene)
        if (node.given) return followInclude(node, scene, [read(node.given.data, scene)])
        return followInclude(node, scene, node.stack ? framesOf(node.stack, scene, variables) : scene.frames)
      case 'Slot':
        read(node.name, scene)
        return followSlot(node, scene, scene.frames)
      case 'Parent':
        return scene.parent?.(scene.condition)
    }
  }

  function follow(nodes: Node[], scene: Scene): void {
    for (const node of nodes) followNode(node, scene)
  }

  return follow
}
