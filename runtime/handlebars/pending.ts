import { isSource } from '../pending.ts'
import { loopPending } from '../stream/loop.ts'
import { printPending } from '../stream/print.ts'
import { mark, read, type Task } from '../stream/task.ts'
import { createFrame, hbsStep, type Frame } from './frames.ts'
import { hbsItems, type Items } from './items.ts'
import { hbsIndent } from './partials.ts'
import { hbsSection, type BlockOptions, type Each } from './section.ts'

/** What an item waits for may arrive after the loop has moved on, so each gets a copy of the frame before it. */
export const hbsStepPending = (latest: [Frame], items: Items, index: number): Frame =>
  (latest[0] = hbsStep(Object.assign({}, latest[0]), items, index))

export const hbsSectionPending = (
  { task }: { task: Task },
  value: unknown,
  context: unknown,
  options: BlockOptions,
  each?: Each,
): unknown => {
  const loop = (items: unknown): string => {
    const latest: [Frame] = [createFrame(options.data)]
    const body = (item: unknown, index: number, array: Items): string =>
      options.fn(item, { data: hbsStepPending(latest, array, index), blockParams: [item, index] })
    return loopPending(task, items, hbsItems, body, () => options.inverse(context))
  }
  return isSource(value) ? loop(value) : hbsSection(value, context, options, each ?? loop)
}

/** `hbsIndent` for a partial that is still to come, in whole or in part. */
export const hbsIndentPending = ({ task }: { task: Task }, partial: unknown, indent: string): string => {
  const html = printPending(task, partial, String)
  if (!indent) return html
  if (!html.includes(task.secret)) return hbsIndent(html, indent)
  return mark(task, async function* () {
    let isMidLine = false
    for await (const piece of read(task, html)) {
      yield hbsIndent(piece, indent).slice(isMidLine ? indent.length : 0)
      isMidLine = !piece.endsWith('\n')
    }
  })
}
