import type { AnyNode, ForInStatement, ForOfStatement } from 'acorn'
import type { Script } from '../../analyze/script.ts'
import { childrenOf } from '../../analyze/tree.ts'
import type { Expression } from '../../ir/expressions.ts'
import type { Include, Node } from '../../ir/nodes.ts'
import { bodiesOf, expressionsOf, operandsOf } from '../../ir/walk.ts'
import { markRequired, narrow } from '../certainty.ts'
import { followInclude, followSlot } from '../partials.ts'
import { conditionally, type Scene } from '../scene.ts'
import { fieldsOf, itemOf, markOpaque, member, stackOf, unknown, type Value } from '../value.ts'
import { evaluate, evaluateTest } from './expression.ts'
import { bind, framesAt, readPresets, readVariable, type ScriptScene } from './variables.ts'

function read(expression: Expression, scene: ScriptScene): Value {
  const node = expression.type === 'Js' && scene.script.program.expressions.get(expression)
  if (node) {
    const value = evaluate(node, scene)
    return expression.invoked && value.type === 'deferred' ? value.run([], scene.condition) : value
  }
  if (expression.type === 'Lookup' && expression.path.every((key) => typeof key === 'string')) {
    const { from, path } = expression
    return path.reduce(member, typeof from === 'object' ? read(from, scene) : stackOf(scene.frames))
  }
  // In `a ?? b` of two paths, the first is only another spelling of the second, which is the one that a render needs.
  const spellings = expression.type === 'Operation' && expression.operator === '??' ? expression.operands : undefined
  if (spellings?.every(({ type }) => type === 'Lookup'))
    return spellings.map((operand) => read(operand, scene)).at(-1) ?? unknown
  if (expression.type === 'Dictionary')
    return fieldsOf(new Map(expression.entries.map(([key, value]) => [key, read(value, scene)])))
  for (const operand of operandsOf(expression)) markOpaque(read(operand, scene))
  return unknown
}

export function followScriptInclude(node: Include, scene: ScriptScene): void {
  read(node.name, scene)
  const extras = (node.extras ?? []).map((extra) => read(extra, scene)).reverse()
  followInclude(node, scene, [...extras, ...framesAt(node, scene)])
}

function followHole(node: Node, scene: ScriptScene): void {
  if (node.type === 'Include') return followScriptInclude(node, scene)
  if (node.type === 'Parent') return scene.parent?.(scene.condition)
  const values = expressionsOf(node).map((expression) => read(expression, scene))
  if (node.type === 'Slot') return followSlot(node, scene, framesAt(node, scene))
  const isPrinted = node.type === 'Print' && !node.through?.length
  for (const value of values) {
    if (isPrinted) markRequired(value, scene.condition)
    else markOpaque(value)
  }
  for (const body of bodiesOf(node)) scene.follow(body, conditionally(scene))
}

function loop(node: ForOfStatement | ForInStatement, scene: ScriptScene): Exit {
  const list = evaluate(node.right, scene)
  const isOf = node.type === 'ForOfStatement'
  if (isOf) markRequired(list, scene.condition, 'mustBeNonNull')
  const item = isOf ? itemOf(list, 'iterated') : markOpaque(list)
  const inner = { ...scene, condition: narrow(scene.condition, item) }
  bind(node.left, item, inner)
  return execute(node.body, inner)
}

/** How far a statement may jump: out of the loop or switch around it, or further. */
type Exit = 'none' | 'near' | 'far'

const furthest = (exits: Exit[]): Exit => (exits.includes('far') ? 'far' : exits.includes('near') ? 'near' : 'none')

const contained = (exit: Exit): Exit => (exit === 'near' ? 'none' : exit)

export function execute(node: AnyNode, scene: ScriptScene): Exit {
  const hole = scene.script.program.holes.get(node)
  if (hole) return (followHole(hole, scene), 'none')
  const perhaps = (parts: AnyNode[]): Exit => furthest(parts.map((part) => execute(part, conditionally(scene))))
  switch (node.type) {
    case 'BlockStatement': {
      let exit: Exit = 'none'
      for (const part of node.body) exit = furthest([exit, exit === 'none' ? execute(part, scene) : perhaps([part])])
      return exit
    }
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) if (init) bind(id, evaluate(init, scene), scene)
      return 'none'
    case 'FunctionDeclaration': {
      const binding = node.id && scene.script.scopes.bindings.get(node.id)
      if (binding) readVariable(binding, scene)
      return 'none'
    }
    case 'IfStatement': {
      const exit = execute(node.consequent, { ...scene, condition: evaluateTest(node.test, scene) })
      return furthest([exit, perhaps(node.alternate ? [node.alternate] : [])])
    }
    case 'ForOfStatement':
    case 'ForInStatement':
      return contained(loop(node, scene))
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return contained(perhaps(childrenOf(node)))
    case 'SwitchStatement':
    case 'SwitchCase':
    case 'TryStatement':
    case 'CatchClause':
    case 'LabeledStatement':
      return perhaps(childrenOf(node))
    case 'ReturnStatement':
    case 'ThrowStatement':
      if (node.argument) markOpaque(evaluate(node.argument, scene))
      return 'far'
    case 'BreakStatement':
    case 'ContinueStatement':
      return node.label ? 'far' : 'near'
    default:
      evaluate(node.type === 'ExpressionStatement' ? node.expression : node, scene)
      return 'none'
  }
}

/** Follows the nodes of a template that holds JavaScript. */
export function scriptFollower(script: Script): Scene['follow'] {
  const functions: ScriptScene['functions'] = new Map()
  return (nodes, outer) => {
    const body = script.program.bodies.get(nodes)
    const scene: ScriptScene = { ...outer, script, functions, leftovers: [] }
    if (nodes === outer.analysis.template.body) readPresets(scene)
    if (body) execute(body, scene)
    for (const run of scene.leftovers) run()
  }
}
