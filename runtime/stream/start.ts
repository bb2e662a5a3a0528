import { isEmitter } from './source.ts'
import { ignore, createTask, read, settle, stop, type Task } from './task.ts'
import { when } from './when.ts'

type Render = (data: unknown, call: { task: Task }) => string

/**
 * One of these may fail while the template is still waiting for another. It fails the render once it is reached. It may
 * also fail after the render has, so the listener stays; a stream that serves many renders gets only one.
 */
const watch = (data: unknown): void => {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(data ?? {}))) {
    if (value instanceof Promise) value.catch(ignore)
    else if (isEmitter(value)) {
      value.off('error', ignore)
      value.on('error', ignore)
    }
  }
}

const start = (task: Task, render: Render, data: unknown, call: object | undefined): string => {
  try {
    return when(task, data, (arrived) => (watch(arrived), render(arrived, { ...call, task })))
  } catch (error) {
    task.fail(error)
    return ''
  }
}

export const toPromise = (render: Render, data: unknown, call?: object): Promise<string> =>
  new Promise((resolve, reject) => {
    const task = createTask(reject)
    Promise.resolve(settle(task, start(task, render, data, call))).then((html) => {
      resolve(html)
      stop(task)
    }, task.fail)
  })

export const toStream = (render: Render, data: unknown, call?: object): ReadableStream<Uint8Array> => {
  const encoder = new TextEncoder()
  let task: Task
  let pieces: AsyncGenerator<string>
  // The first half of a surrogate pair waits for the second.
  let held = ''
  return new ReadableStream(
    {
      start(controller) {
        task = createTask((error) => controller.error(error))
        pieces = read(task, start(task, render, data, call))
      },
      async pull(controller) {
        try {
          let text = ''
          while (!text) {
            const { done, value } = await pieces.next()
            if (task.stopped) return
            if (done) {
              if (held) controller.enqueue(encoder.encode(held))
              stop(task)
              return controller.close()
            }
            text = held + value
            held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
            if (held) text = text.slice(0, -1)
          }
          controller.enqueue(encoder.encode(text))
        } catch (error) {
          task.fail(error)
        }
      },
      cancel: () => stop(task),
    },
    { highWaterMark: 0 },
  )
}
