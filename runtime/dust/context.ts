import { find } from '../stack/find.ts'
import { bound } from '../stack/functions.ts'
import { member } from '../stack/member.ts'
import type { Stack } from '../stack/stack.ts'
import { reach } from '../stream/when.ts'
import { isThenable } from '../pending.ts'
import type { Value } from '../value.ts'
import { callFor, expose, toChunkBody, type ChunkBodies, type ChunkBody } from './body.ts'
import { Chunk, collect, type Setting } from './chunk.ts'
import { describe, frameOf, framesBehind, type DustStack } from './frames.ts'
import { dustGlobals, globalFrame, isGlobalFrame } from './globals.ts'
import { dustPosition } from './position.ts'

/** Dust's context object. */
export class ChunkContext {
  /** The stack in the form that compiled bodies take. */
  frames: Stack
  templateName: string | undefined
  /** Those that `shiftBlocks` has added. */
  blocks: ChunkBodies[] | undefined
  setting: Setting
  /** What dustjs's `isContext` looks for. */
  _isContext = true

  constructor(frames: Stack, setting: Setting, templateName?: string, blocks?: ChunkBodies[]) {
    this.frames = frames
    this.setting = setting
    this.templateName = templateName
    this.blocks = blocks
  }

  get stack(): DustStack | undefined {
    return describe(this.frames)
  }

  set stack(stack: DustStack | undefined) {
    this.frames = framesBehind(stack) ?? this.rebase().frames
  }

  /** The values that every context of this render has in view, below all others. */
  get global(): Record<string, unknown> {
    return Object(dustGlobals(this.frames)?.[0])
  }

  set global(values: Record<string, unknown>) {
    Object(dustGlobals(this.frames))[0] = values
  }

  get options(): Record<string, unknown> {
    return Object(dustGlobals(this.frames)?.[4]).options
  }

  /** This context with other frames. */
  at(frames: Stack): ChunkContext {
    return new ChunkContext(frames, this.setting, this.templateName, this.blocks)
  }

  /** A dotted path or a list of keys. A leading dot, or `current`, keeps to the current context. */
  get(path: string | string[], current = typeof path == 'string' && path[0] == '.'): unknown {
    const keys = typeof path == 'string' ? path.split('.').filter(Boolean) : path
    const [first = ''] = keys
    if (!current && (first == '$idx' || first == '$len')) return dustPosition(this.frames, first)
    let owner: Value
    let value = current ? this.frames[0] : find(this.frames, first)
    for (const [index, key] of keys.entries()) {
      if (index && isThenable(value)) return reach(value, keys.slice(index), true)
      owner = value
      value &&= key in {} ? member(value, key) : Object(value)[key]
    }
    return isThenable(value) ? value : expose(bound(value, owner))
  }

  getPath(current: boolean, keys: string[]): unknown {
    return this.get(keys, current)
  }

  current(): unknown {
    return this.frames[0]
  }

  push(head: unknown, index?: number, length?: number): ChunkContext {
    return head === undefined ? this : this.at(frameOf(head, this.frames, index, length))
  }

  /** Takes the current context off this object's own stack, and gives it. */
  pop(): unknown {
    const [head, tail] = this.frames
    this.frames = tail && !isGlobalFrame(tail) ? tail : [undefined, tail]
    return head
  }

  /** A context that has only this value and the global ones in view. */
  rebase(head?: unknown): ChunkContext {
    return this.at(framesBehind(head) ?? frameOf(head, dustGlobals(this.frames)))
  }

  clone(): ChunkContext {
    return this.at(this.frames)
  }

  /** Renders a quoted parameter, calls a function, and returns anything else as it is. */
  resolve(value: unknown): unknown {
    if (typeof value != 'function' || '$raw' in value) return value
    const [html, result] = collect(this.setting, (chunk) => value(chunk, this))
    return result instanceof Chunk ? html : result
  }

  getTemplateName(): string | undefined {
    return this.templateName
  }

  getBlock(name: string | ChunkBody): ChunkBody | false {
    const block = Object(callFor(this.setting, this))[`$${this.resolve(name)}`]
    return !!block && toChunkBody(block, this.setting.call)
  }

  /** A context in which these bodies fill the blocks of their names. */
  shiftBlocks(blocks: ChunkBodies | undefined): ChunkContext {
    return blocks
      ? new ChunkContext(this.frames, this.setting, this.templateName, [...(this.blocks ?? []), blocks])
      : this
  }
}

/** dustjs's `makeBase`: an empty context whose `global` values stay in view whatever is pushed or made explicit. */
export const makeBase = (global?: object, options?: object): ChunkContext =>
  new ChunkContext([undefined, globalFrame(global, options)], {})
