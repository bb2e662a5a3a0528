import type { Analysis } from '../analysis.ts'
import type { Blocks, Include, Slot } from '../ir/nodes.ts'
import { conditionally, visit, type Filler, type Scene } from './scene.ts'
import { either, markOpaque, stackOf, type Value } from './value.ts'

export function withBlocks(scene: Scene, blocks: Blocks | undefined): Scene['blocks'] {
  if (!blocks) return scene.blocks
  const { inference, analysis } = scene
  const keepsData = analysis.script && !analysis.script.rules.blocksSeeLocals
  const result = new Map(scene.blocks)
  for (const { name, body } of blocks.definitions) {
    const own: Filler = (slot, parent) => {
      const frames = keepsData ? scene.frames : slot.frames
      const inner = { ...scene, frames, parent, condition: slot.condition, blocks: slot.blocks }
      if (!visit(inference, body, frames, () => scene.follow(body, inner))) markOpaque(stackOf(frames))
    }
    const derived = blocks.precedence === 'nearest' ? [] : (scene.blocks.get(name) ?? [])
    result.set(name, [...derived, own])
  }
  return result
}

export function followSlot(node: Slot, scene: Scene, frames: Value[]): void {
  const fill = ([filler, ...rest]: Filler[], condition: Scene['condition']): void => {
    if (!filler) return scene.follow(node.fallback, { ...scene, condition })
    filler({ ...scene, frames, condition }, (inner) => {
      if (!visit(scene.inference, node, frames, () => fill(rest, inner))) markOpaque(stackOf(frames))
    })
  }
  if (node.name.type === 'Literal') return fill(scene.blocks.get(String(node.name.value)) ?? [], scene.condition)
  for (const fillers of [...scene.blocks.values(), []]) fill(fillers, 'sometimes')
}

/** Gives what a partial was found to read of `earlier` to `later` too. */
function repeat(earlier: Value | undefined, later: Value): void {
  if (earlier?.type === 'data' && later.type === 'data') either(earlier, later)
  else if (earlier?.type === 'fields' && later.type === 'fields') {
    for (const [key, entry] of later.entries) repeat(earlier.entries.get(key), entry)
  } else markOpaque(later)
}

function followPartial(scene: Scene, partial: Analysis): void {
  const { inference, frames } = scene
  if (visit(inference, partial, frames, () => inference.enter(partial, scene))) return
  const earlier = inference.active.findLast(({ subject }) => subject === partial)?.frames
  if (!earlier) return void markOpaque(stackOf(frames))
  for (const [index, frame] of frames.entries()) if (!earlier.includes(frame)) repeat(earlier[index], frame)
}

/** `frames` are what the partial is given. */
export function followInclude(node: Include, scene: Scene, frames: Value[]): void {
  const link = scene.analysis.links.get(node)
  if (!link) return
  const inner = { ...(link.type === 'fixed' ? scene : conditionally(scene)), blocks: withBlocks(scene, node.blocks) }
  if (link.type === 'chosen' && link.open) markOpaque(stackOf(frames))
  for (const file of link.type === 'fixed' ? [link.file] : new Set(link.files.values())) {
    const partial = scene.inference.load(file.id)
    // A template of another family gets everything in view as one object.
    const given = partial?.template.stack && !file.sharesStack && frames.length > 1 ? [stackOf(frames)] : frames
    if (partial) followPartial({ ...inner, frames: given }, partial)
    else markOpaque(stackOf(frames))
  }
}
