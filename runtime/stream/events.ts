import type { EventStream } from '../pending.ts'

export interface Cursor {
  next(): Promise<{ done?: boolean; value?: unknown }>
  close(): void
}

/** Reads a stream through its events. It is paused while items wait, if it can be. */
export const listen = (stream: EventStream): Cursor => {
  const steps: (() => { done?: boolean; value?: unknown })[] = []
  let [isOver, isPaused] = [false, false]
  let wake: (() => void) | undefined
  const add = (step: (typeof steps)[number], isLast = true): void => {
    if (!isOver) steps.push(step)
    isOver ||= isLast
    wake?.()
  }
  stream.on('error', (error) =>
    add(() => {
      throw error
    }),
  )
  stream.on('end', () => add(() => ({ done: true })))
  stream.on('data', (value) => {
    add(() => ({ value }), false)
    if (steps.length > 16 && !isPaused) {
      isPaused = true
      stream.pause?.()
    }
  })
  return {
    async next() {
      if (!steps.length && isPaused) {
        isPaused = false
        stream.resume?.()
      }
      if (!steps.length && !isOver) await new Promise<void>((resolve) => (wake = resolve))
      return steps.shift()?.() ?? { done: true }
    },
    close() {
      add(() => ({ done: true }))
      stream.destroy?.()
    },
  }
}
