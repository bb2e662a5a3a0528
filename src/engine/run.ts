import type { Call } from '../../runtime/index.ts'
import type { Mode } from '../compiler/settings.ts'
import type { Exports } from './instantiate.ts'

export interface Results {
  string: string
  async: Promise<string>
  stream: ReadableStream<Uint8Array>
}

const failing: { [Key in Mode]: (error: unknown) => Results[Key] } = {
  string(error) {
    throw error
  },
  async: (error) => Promise.reject(error),
  stream: (error) => new ReadableStream({ start: (controller) => controller.error(error) }),
}

/** A template that does not compile fails in the same way as one that does not render. */
export function run<Key extends Mode>(mode: Key, load: () => Exports, data: unknown, call: Call): Results[Key] {
  try {
    return load().default?.(data, call)
  } catch (error) {
    return failing[mode](error)
  }
}
