import { fileURLToPath } from 'node:url'
import type { Mode } from '../compiler/settings.ts'
import { extensionOf, extensions } from '../dialects/table.ts'
import { escapeRegExp } from '../dialects/shared/escape-regexp.ts'
import type { Options } from '../options/project.ts'
import { slash } from './paths.ts'

export const pluginName = 'unplugin-templates'

export const runtimeFile = slash(fileURLToPath(new URL('../../runtime/index.js', import.meta.url)))

export const runtimeFilter = /^unplugin-templates\/runtime$/

export interface ModuleId {
  file: string
  /** With its `?`, or empty. */
  query: string
  mode: Mode
  /** `?raw` and `?url` ask the bundler for the file itself. So does `with { type }`, which Rollup 5 makes a query. */
  isAsset: boolean
}

// Vite and Rollup's plugins take a module for a page or for JSON by its id alone, whoever loaded it, and a query does
// not stop all of them. So the id of such a template has one more extension than its file.
const claimed = /\.(?:html?|json|css)$/i
const mask = '.compiled-template'

const needsMask = (file: string): boolean => claimed.test(file)

export const isMasked = (id: string): boolean => id.replace(/\?.*/s, '').endsWith(mask)

export const toId = (file: string, query: string): string => file + (needsMask(file) ? mask : '') + query

export function moduleId(file: string, query: string): ModuleId {
  const params = new URLSearchParams(query)
  const mode = params.has('stream') ? 'stream' : params.has('async') ? 'async' : 'string'
  const isAsset = params.has('raw') || params.has('url') || /\btype\b/.test(params.get('attributes') ?? '')
  return { file: slash(file), query, mode, isAsset }
}

export function parseId(id: string): ModuleId {
  const [path = ''] = id.split('?', 1)
  return moduleId(path.endsWith(mask) ? path.slice(0, -mask.length) : path, id.slice(path.length))
}

function extensionsIn(glob: string): string[] {
  const choices = /\.\{([\w.,]+)\}$/.exec(glob)?.[1]
  return choices?.split(',').map((name) => `.${name}`) ?? [extensionOf(glob)]
}

/** Older versions of esbuild drop a filter's `i` flag. */
const inAnyCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)

/** Matches every id that may be a template. Simple enough for the engines of Go and Rust. */
export function createFilter({ dialects = {} }: Options): RegExp {
  const named = Object.keys(dialects).flatMap(extensionsIn)
  if (!named.every((extension) => /^\.[\w.]+$/.test(extension))) return /^./
  const endings = [...new Set([...extensions.keys(), ...named])].map(escapeRegExp).map(inAnyCase)
  return new RegExp(`(?:${[...endings, escapeRegExp(mask)].join('|')})(?:\\?.*)?$`)
}
