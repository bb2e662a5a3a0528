import type { Analysis } from '../analysis.ts'
import type { Binding } from '../analyze/scope.ts'
import type { Variable } from '../ir/expressions.ts'
import type { Node } from '../ir/nodes.ts'
import type { Condition } from './certainty.ts'
import type { Value } from './value.ts'

/** Where a piece of a template renders. */
export interface Scene {
  inference: Inference
  analysis: Analysis
  /** The contexts, or the objects laid over the data, from the nearest outward. */
  frames: Value[]
  condition: Condition
  /** What the variables of this template stand for, afresh each time that it is included. */
  variables: Map<Variable | Binding, Value>
  /** For each name, the blocks that fill it: the winner, then those that its `Parent` reaches. */
  blocks: ReadonlyMap<string, Filler[]>
  /** Follows what a `Parent` prints here. */
  parent?: (condition: Condition) => void
  /** Follows nodes of this template. */
  follow(nodes: Node[], scene: Scene): void
}

export type Filler = (slot: Scene, parent: Scene['parent']) => void

/** The state of one template's inference, shared with all that it includes. */
export interface Inference {
  /** The data of the template whose type is asked for. */
  root: Value
  /** `undefined` for a file that cannot be looked into. */
  load(id: string): Analysis | undefined
  /** Follows a whole template. */
  enter(analysis: Analysis, from: Pick<Scene, 'frames' | 'condition' | 'blocks'>): void
  /** How often each template, block or function has been followed. */
  visits: Map<object, number>
  /** Those being followed now, with the frames that each was given. */
  active: { subject: object; frames: Value[] }[]
}

const [mostVisits, mostActive] = [32, 48]

export const conditionally = <Where extends Scene>(scene: Where): Where => ({ ...scene, condition: 'sometimes' })

/** Follows something that can be reached in many ways, or from itself. The limits keep the work linear. */
export function visit(inference: Inference, subject: object, frames: Value[], run: () => void): boolean {
  const { visits, active } = inference
  const count = visits.get(subject) ?? 0
  const depth = active.filter((entry) => entry.subject === subject).length
  if (count >= mostVisits || depth > 1 || active.length >= mostActive) return false
  visits.set(subject, count + 1)
  active.push({ subject, frames })
  run()
  active.pop()
  return true
}
