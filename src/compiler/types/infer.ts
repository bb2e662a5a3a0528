import type { Analysis } from '../analysis.ts'
import { withBlocks } from './partials.ts'
import type { Inference, Scene } from './scene.ts'
import { scriptFollower } from './script/statement.ts'
import { newShape, resolve, spreadOpenness, type DataPath, type Shape } from './shape.ts'
import { followStackNodes } from './stack/nodes.ts'
import { fieldsOf, markOpaque, stackOf, unknown } from './value.ts'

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
      const follow = script ? scriptFollower(script) : followStackNodes
      const scene: Scene = { inference, analysis, frames, condition, blocks, follow, variables: new Map() }
      follow(template.body, { ...scene, blocks: withBlocks(scene, template.blocks) })
    },
  }
  const { layouts } = root.unit
  const enterWith = (analysis: Analysis, keys: string[]): void => {
    const both = [fieldsOf(new Map(keys.map((key) => [key, unknown]))), inference.root]
    const frames = !keys.length ? [inference.root] : analysis.script ? both : [stackOf(both)]
    inference.enter(analysis, { frames, condition: 'always', blocks: new Map() })
  }
  enterWith(root, layouts?.added ?? [])
  for (const layout of layouts?.ids().map(load) ?? []) {
    if (layout) enterWith(layout, ['body', ...(layouts?.added ?? [])])
    else markOpaque(inference.root)
  }
  spreadOpenness(shape)
  return { shape: resolve(shape), dataPath }
}
