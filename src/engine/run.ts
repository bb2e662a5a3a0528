import { toPromise, type Call } from '../../runtime/index.ts'
import type { Mode } from '../compiler/settings.ts'
import { withPlace } from './error-place.ts'
import type { Instance } from './instantiate.ts'

export interface Results {
  string: string
  async: Promise<string>
  stream: ReadableStream<Uint8Array>
}

/** Renders nothing, but watches the promises and streams in the data as every render does, lest one end the process. */
const watch = (data: unknown): void => void toPromise(() => '', data).catch(() => {})

const failing: { [Key in Mode]: (error: unknown, data: unknown) => Results[Key] } = {
  string(error) {
    throw error
  },
  async(error, data) {
    watch(data)
    return Promise.reject(error)
  },
  stream(error, data) {
    watch(data)
    return new ReadableStream({ start: (controller) => controller.error(error) })
  },
}

function streamWithPlace(stream: Results['stream'], page: Instance): Results['stream'] {
  const reader = stream.getReader()
  return new ReadableStream(
    {
      start: (controller) => void reader.closed.catch((error) => controller.error(withPlace(error, page))),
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

const placing: { [Key in Mode]: (result: Results[Key], page: Instance) => Results[Key] } = {
  string: (html) => html,
  async: (html, page) => html.catch((error) => Promise.reject(withPlace(error, page))),
  stream: streamWithPlace,
}

/** V8 keeps 10 frames of a stack, which one helper or a few partials use up before the page is reached. */
const framesKept = 100

function start<Key extends Mode>(page: Instance, data: unknown, call: Call): Results[Key] {
  const limit = Error.stackTraceLimit
  const isRaised = limit < framesKept && Reflect.set(Error, 'stackTraceLimit', framesKept)
  try {
    return page.exports.default?.call(undefined, data, call)
  } catch (error) {
    throw withPlace(error, page)
  } finally {
    if (isRaised) Error.stackTraceLimit = limit
  }
}

/** A template that does not compile fails in the same way as one that does not render. */
export function run<Key extends Mode>(mode: Key, load: () => Instance, data: unknown, call: Call): Results[Key] {
  try {
    const page = load()
    return placing[mode](start<Key>(page, data, call), page)
  } catch (error) {
    return failing[mode](error, data)
  }
}
