import type { AnyNode, MemberExpression } from 'acorn'
import type { Binding } from '../../analyze/scope.ts'
import type { Script } from '../../analyze/script.ts'
import { isWritten, keyOf, propertyOf } from '../../analyze/tree.ts'
import type { Include, Slot } from '../../ir/nodes.ts'
import { markDefaulted, markRequired } from '../certainty.ts'
import { conditionally, type Scene } from '../scene.ts'
import { fieldsOf, itemOf, markOpaque, member, stackOf, unknown, withoutPath, type Value } from '../value.ts'
import { evaluate } from './expression.ts'
import { defineFunction } from './functions.ts'

export interface ScriptScene extends Scene {
  script: Script
  /** Its functions, whose calls are counted afresh each time that the template is included. */
  functions: Map<AnyNode, { running: number }>
  /** Runs the functions that nothing was seen to call. */
  leftovers: (() => void)[]
}

/** Variables such as `title` in `var title = title || 'Home'` start as keys of the data. */
export function readPresets({ script: { program, scopes }, frames }: ScriptScene): void {
  for (const { name, startsAsData, uses } of scopes.outermost) {
    // `for (i = 0; ...)` with no `var` sets `i` before anything reads it.
    const write = uses[0] && isWritten(program, uses[0]) && program.parents.get(uses[0])
    const startsLoop = write && [write, program.parents.get(write)].some((node) => node?.type.startsWith('For'))
    if (startsAsData && !startsLoop) markOpaque(markDefaulted(member(stackOf(frames), name)))
  }
}

export function readVariable(binding: Binding, scene: ScriptScene): Value {
  if (!scene.variables.has(binding) && binding.initial?.type === 'FunctionDeclaration')
    scene.variables.set(binding, defineFunction(binding.initial, scene))
  return scene.variables.get(binding) ?? unknown
}

/** Gives the names in a pattern their parts of a value. */
export function bind(pattern: AnyNode, value: Value, scene: ScriptScene): void {
  switch (pattern.type) {
    case 'Identifier': {
      const binding = scene.script.scopes.bindings.get(pattern)
      if (binding && !binding.startsAsData && !binding.writes.length) scene.variables.set(binding, value)
      else markOpaque(value)
      return
    }
    case 'VariableDeclaration':
      for (const { id } of pattern.declarations) bind(id, value, scene)
      return
    case 'AssignmentPattern':
      markOpaque(evaluate(pattern.right, conditionally(scene)))
      return bind(pattern.left, markDefaulted(value), scene)
    case 'ObjectPattern':
      markRequired(value, scene.condition, 'mustBeNonNull')
      for (const part of pattern.properties) {
        const key = keyOf(part)
        if (part.type === 'Property' && part.computed) evaluate(part.key, scene)
        const target = part.type === 'Property' ? part.value : part
        bind(target, key === undefined ? markOpaque(value) : member(value, key), scene)
      }
      return
    case 'ArrayPattern':
      markRequired(value, scene.condition, 'mustBeNonNull')
      for (const part of pattern.elements) if (part) bind(part, withoutPath(itemOf(value, 'indexed')), scene)
      return
    case 'RestElement':
      return bind(pattern.argument, markOpaque(value), scene)
    default:
      markOpaque(value)
      if (pattern.type === 'MemberExpression') write(pattern, scene)
  }
}

function write(target: MemberExpression, scene: ScriptScene): void {
  const owner = evaluate(target.object, scene)
  const key = propertyOf(target)
  if (target.computed) evaluate(target.property, scene)
  markRequired(owner, scene.condition, 'mustBeNonNull')
  if (key !== undefined && owner.type === 'data') markOpaque(markDefaulted(member(owner, key)))
  else markFilled(owner)
}

/** Notes that the template may add keys to a value. */
export function markFilled(value: Value): void {
  if (value.type === 'stack') value.frames.forEach(markFilled)
  else if (value.type === 'data' && value.dataPath) value.dataPath.filled = true
  markOpaque(value)
}

/** The data for a partial or block, with the variables that go along. */
export function framesAt(node: Include | Slot, scene: ScriptScene): Value[] {
  const visible = scene.script.sharedLocals.get(node) ?? []
  if (!visible.length) return scene.frames
  const entries = new Map(visible.map((binding) => [binding.name, readVariable(binding, scene)]))
  return [fieldsOf(entries), ...scene.frames]
}
