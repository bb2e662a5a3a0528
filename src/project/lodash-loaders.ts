import { dirname } from 'node:path'
import type { Unit } from '../compiler/dialect.ts'
import { isRecord } from '../options/checks.ts'
import { readManifest } from './packages.ts'
import { kindOf } from './paths.ts'

/** These read `.ejs` files with `_.template`. */
const loaders = ['ejs-loader', 'lodash-template-loader', 'lodash-template-webpack-loader', 'underscore-template-loader']

function loaderIn(manifest: string): string | undefined {
  const { dependencies, devDependencies } = readManifest(manifest)
  const lists = [dependencies, devDependencies].filter(isRecord)
  return loaders.find((name) => lists.some((list) => name in list))
}

/** By the nearest package.json, and in a workspace by those above it as far as `cwd`. */
function findLoader(folder: string, cwd: string): string | undefined {
  if (folder.endsWith('/node_modules') || dirname(folder) === folder) return undefined
  const manifest = `${folder}/package.json`
  if (kindOf(manifest) !== 'file') return findLoader(dirname(folder), cwd)
  return loaderIn(manifest) ?? (folder.startsWith(`${cwd}/`) ? findLoader(dirname(folder), cwd) : undefined)
}

/** For a file that is EJS by its extension alone. Its `<%-` may have been written to escape. */
export function warnOfLodashLoader({ source, report }: Unit, file: string, cwd: string): void {
  const offset = source.includes('<%-') ? source.indexOf('<%-') : source.indexOf('<%=')
  const loader = offset >= 0 && findLoader(dirname(file), cwd)
  if (!loader) return
  report.warn(
    offset,
    'other-language',
    `This project depends on ${loader}, which reads .ejs files as lodash. There <%- escapes, and here it prints raw.`,
    "Name the language: dialects: { '**/*.ejs': 'lodash' } or dialects: { '**/*.ejs': 'ejs' }.",
  )
}
