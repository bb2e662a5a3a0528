import { settle, type Task } from '../stream/task.ts'
import { when } from '../stream/when.ts'
import type { Fields } from '../value.ts'
import { extend } from './extend.ts'

type Render<Call> = (data: Fields | undefined, call: Call) => string

interface Block {
  toString(): string
  append(html: unknown): void
  prepend(html: unknown): void
  replace(html: unknown): void
}

/** What `layout()` and `block()` of ejs-mate have been told so far. A page shares it with its partials and layouts. */
interface Mate {
  blocks: Map<unknown, Block>
  layout?: Render<MateCall> | false
}

interface MateCall {
  mate: Mate
}

type Wait = (html: string, next: (body: unknown) => string) => string

const renderPage = (
  render: Render<MateCall>,
  data: Fields | undefined,
  outer: object | undefined,
  wait: Wait,
): string => {
  const mate: Mate = { blocks: new Map() }
  const call = { ...outer, mate }
  const wrap = (body: unknown): string => {
    const { layout } = mate
    mate.layout = false
    return layout ? wait(layout(extend(data, { body: `${body}` }), call), wrap) : `${body}`
  }
  return wait(render(data, call), wrap)
}

/** The outermost template that has this is the page, and goes into the layout that was named last. */
export const withMate =
  (render: Render<MateCall>): Render<MateCall | undefined> =>
  (data, call) =>
    call?.mate ? render(data, call) : renderPage(render, data, call, (html, next) => next(html))

/** `withMate` where a layout does not start before all that goes into it is there. */
export const withMatePending =
  (render: Render<MateCall>): Render<MateCall & { task: Task }> =>
  (data, call) =>
    call.mate
      ? render(data, call)
      : renderPage(render, data, call, (html, next) => when(call.task, settle(call.task, html), next))

export const mateLayout = ({ mate }: MateCall, layout: Mate['layout']): void => {
  mate.layout = layout
}

const newBlock = (parts: unknown[] = []): Block => ({
  toString: () => parts.join('\n'),
  append: (html) => void parts.push(html),
  prepend: (html) => void parts.unshift(html),
  replace: (html) => void (parts = [html]),
})

export const mateBlock =
  ({ mate: { blocks } }: MateCall) =>
  (name: unknown, html?: unknown): Block => {
    const block = blocks.get(name) ?? newBlock()
    blocks.set(name, block)
    if (html) block.append(html)
    return block
  }
