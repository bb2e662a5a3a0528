import type { AnyNode } from 'acorn'
import { memoize } from '../../analyze/memoize.ts'
import type { Script } from '../../analyze/script.ts'
import type { Body } from '../../ir/expressions.ts'
import type { Include, Node, Parent, Print, Slot, Text } from '../../ir/nodes.ts'
import type { Output } from '../../lower/output.ts'
import type { Lowered } from '../../lower/lower.ts'
import { keyOfPositions, repeat, union, unknownPosition, type Merge, type Positions } from '../position.ts'

/** A node that prints HTML from elsewhere: a partial, or a block. */
export type Caller = Include | Slot | Parent | Print

/** What a pass does at each kind of output. A loop may bring a node up again. Each gives the positions after it. */
export interface Listener {
  list?(nodes: Node[]): void
  text(node: Text, at: Positions): Positions
  /** `next` is the text that is sure to follow. */
  print(node: Print, at: Positions, next: string): Positions
  /** For an argument of a script's `print()`, or for `print` itself where it is passed on. */
  argument(node: AnyNode, at: Positions): Positions
  /** For a boxed string. */
  output(output: Output, at: Positions): Positions
}

/** One walk through a body of a template. */
export interface Walk {
  script: Script | undefined
  lowered: Lowered | undefined
  /** It must find every position, even at the price of some that no render reaches. */
  isExact: boolean
  merge: Merge
  call(node: Caller, at: Positions): Positions
  /** Hears of a body that is printed somewhere else than where it stands. */
  defer(body: Body, node: Node): void
  /** Where a function or an output ends. One that is reached from inside itself makes the walk go round again. */
  summary(owner: object, at: Positions, follow: () => Positions): Positions
}

/** One run of a function, or of the template. */
export interface Frame {
  /** Where each `break`, `continue` and `return` left the output, by the statement or the frame that it leaves. */
  breaks: Map<object, Positions>
  continues: Map<object, Positions>
  /** Where each loop ends, by where it starts. */
  loops(loop: object): Map<string, Positions>
}

export interface Follower extends Walk {
  listener: Listener
  /** A call in the template's JavaScript may print. */
  hasCalls: boolean
  frame: Frame
  /** The functions that were met, with where they were written, and `undefined` once a call of them was followed. */
  uncalled: Map<AnyNode, Positions | undefined>
  /** Inside a `try`: all positions so far. */
  passed?: { positions: Positions }
  node(follower: Follower, node: Node, at: Positions): Positions
  nextTexts: Map<Node, string>
}

export const newFrame = (): Frame => ({ breaks: new Map(), continues: new Map(), loops: memoize(() => new Map()) })

/** A loop is followed once for each way to enter it, or time would double with each level of nesting. */
export const followLoop = (
  { frame, merge }: Follower,
  loop: object,
  at: Positions,
  body: (at: Positions) => Positions,
): Positions => memoize(() => repeat(at, body, merge), frame.loops(loop))(keyOfPositions(at))

/** Functions and outputs inside each other, beyond which the place is unknown. */
const deepest = 200

interface Summary {
  exit: Positions
  round: number
  isOpen: boolean
  wasRead: boolean
}

/** What reaches itself first counts as never ending. `untilSettled` repeats a walk while that guess grows. */
export function createSummaries(): { summary: Walk['summary']; untilSettled(walk: () => Positions): Positions } {
  const known = memoize<object, Map<string, Summary>>(() => new Map())
  let [round, depth, isSettled] = [0, 0, true]
  return {
    summary(owner, at, follow) {
      const create = (): Summary => ({ exit: [], round: 0, isOpen: false, wasRead: false })
      const summary = memoize(create, known(owner))(keyOfPositions(at))
      summary.wasRead ||= summary.isOpen
      if (summary.round === round) return summary.exit
      if (depth > deepest) return [unknownPosition]
      ;[summary.round, summary.isOpen] = [round, true]
      depth++
      const exit = union(summary.exit, follow())
      depth--
      isSettled &&= !summary.wasRead || exit === summary.exit
      ;[summary.exit, summary.isOpen] = [exit, false]
      return exit
    },
    untilSettled(walk) {
      for (;;) {
        ;[round, isSettled] = [round + 1, true]
        const exit = walk()
        if (isSettled) return exit
      }
    },
  }
}
