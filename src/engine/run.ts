import { toPromise, type Call } from '../../runtime/index.ts'
import type { Mode } from '../compiler/settings.ts'
import { withLocation } from './error-location.ts'
import type { Instance } from './instantiate.ts'

export interface Results {
  string: string
  async: Promise<string>
  stream: ReadableStream<Uint8Array>
}

/** An unhandled rejection in the data would end the process. Every render handles them, so this runs an empty one. */
const handleRejections = (data: unknown): void => void toPromise(() => '', data).catch(() => {})

const failWith: { [Key in Mode]: (error: unknown, data: unknown) => Results[Key] } = {
  string(error) {
    throw error
  },
  async(error, data) {
    handleRejections(data)
    return Promise.reject(error)
  },
  stream(error, data) {
    handleRejections(data)
    return new ReadableStream({ start: (controller) => controller.error(error) })
  },
}

function streamWithLocation(stream: Results['stream'], page: Instance): Results['stream'] {
  const reader = stream.getReader()
  return new ReadableStream(
    {
      start: (controller) => void reader.closed.catch((error) => controller.error(withLocation(error, page))),
      // A failure is told by `closed`, which needs no read to be waiting.
      pull: (controller) =>
        reader.read().then(
          ({ done, value }) => (done ? controller.close() : controller.enqueue(value)),
          () => {},
        ),
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  )
}

const locatingErrors: { [Key in Mode]: (result: Results[Key], page: Instance) => Results[Key] } = {
  string: (html) => html,
  async: (html, page) => html.catch((error) => Promise.reject(withLocation(error, page))),
  stream: streamWithLocation,
}

/** V8 keeps 10 frames of a stack, which one helper or a few partials use up before the page is reached. */
const framesKept = 100

function start<Key extends Mode>(page: Instance, data: unknown, call: Call): Results[Key] {
  const limit = Error.stackTraceLimit
  const isRaised = limit < framesKept && Reflect.set(Error, 'stackTraceLimit', framesKept)
  try {
    return page.exports.default?.call(undefined, data, call)
  } catch (error) {
    throw withLocation(error, page)
  } finally {
    if (isRaised) Error.stackTraceLimit = limit
  }
}

/** A template that does not compile fails in the same way as one that does not render. */
export function run<Key extends Mode>(mode: Key, load: () => Instance, data: unknown, call: Call): Results[Key] {
  try {
    const page = load()
    return locatingErrors[mode](start<Key>(page, data, call), page)
  } catch (error) {
    return failWith[mode](error, data)
  }
}
