import { fileURLToPath } from 'node:url'
import type { Mode } from '../compiler/settings.ts'
import { slash } from './paths.ts'

export const runtimeFile = slash(fileURLToPath(new URL('../../runtime/index.js', import.meta.url)))

export interface ModuleId {
  file: string
  /** With its `?`, or empty. */
  query: string
  mode: Mode
  /** `?raw` and `?url` ask the bundler for the file itself. */
  isAsset: boolean
}

export function parseId(id: string): ModuleId {
  const [path = '', ...rest] = id.split('?')
  const params = new URLSearchParams(rest.join('?'))
  const mode = params.has('stream') ? 'stream' : params.has('async') ? 'async' : 'string'
  return { file: slash(path), query: id.slice(path.length), mode, isAsset: params.has('raw') || params.has('url') }
}
