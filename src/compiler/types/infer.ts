import type { Analysis } from '../analysis.ts'
import { withBlocks } from './partials.ts'
import type { Inference, Scene } from './scene.ts'
import { scriptFollower } from './script/statement.ts'
import { newShape, resolve, spreadOpenness, type DataPath, type Shape } from './shape.ts'
import { stackFollower } from './stack/nodes.ts'
import { markOpaque, stackOf, unknown, type Value } from './value.ts'

export interface Inferred {
  shape: Shape
  dataPath: DataPath
}

/** What a template, with all that it includes, reads of its data. */
export function inferData(root: Analysis, load: Inference['load']): Inferred {
  const [shape, dataPath]: [Shape, DataPath] = [newShape(''), { keys: new Map() }]
  const inference: Inference = {
    root: { type: 'data', shape, dataPath },
    load,
    visits: new Map(),
    active: [],
    enter(analysis, { frames, condition, blocks }) {
      const { script, template } = analysis
      const follow = script ? scriptFollower(script) : stackFollower()
      const scene: Scene = { inference, analysis, frames, condition, blocks, follow }
      follow(template.body, { ...scene, blocks: withBlocks(scene, template.blocks) })
    },
  }
  inference.enter(root, { frames: [inference.root], condition: 'always', blocks: new Map() })
  for (const id of root.unit.layouts?.ids() ?? []) {
    const [layout, body] = [load(id), new Map([['body', unknown]])]
    const frames: Value[] = [{ type: 'fields', entries: body, hides: true }, inference.root]
    if (!layout) markOpaque(inference.root)
    else
      inference.enter(layout, {
        frames: layout.script ? frames : [stackOf(frames)],
        condition: 'always',
        blocks: new Map(),
      })
  }
  spreadOpenness(shape)
  return { shape: resolve(shape), dataPath }
}
