import type { Node, Text } from '../ir/nodes.ts'
import type { Position, Positions } from './position.ts'
import { advance } from './tokenizer.ts'

const exact = new Set(['script', 'style', 'textarea'])

const keepsSpace = ({ state, tag, pre }: Position): boolean =>
  pre > 0 || (state === 'raw-text' && exact.has(tag)) || state === 'value'

/** HTML's whitespace, which a no-break space is not. A lone space matters only where it touches another text. */
const runs = /[\t\n\f\r ]{2,}|[\t\n\f\r]|^ | $/g

/** Makes one space of each run of whitespace. A run goes on through texts that follow each other, but past no tag. */
export function collapse(nodes: Node[], entries: ReadonlyMap<Text, Positions>): void {
  let afterSpace = false
  for (const node of nodes) {
    const entry = node.type === 'Text' && !node.verbatim && entries.get(node)
    if (!entry) {
      afterSpace = false
      continue
    }
    const { value } = node
    const continues: boolean = afterSpace
    let [at, from] = [entry, 0]
    afterSpace &&= !value
    node.value = value.replace(runs, (run, index: number) => {
      // The run's first character is read too, since it ends an unquoted value.
      at = advance(at, value.slice(from, (from = index + 1)))
      if (at.some(keepsSpace)) return run
      afterSpace = index + run.length === value.length
      return continues && !index ? '' : ' '
    })
  }
}
