import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, posix } from 'node:path'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'

const root = join(import.meta.dirname, '../..')

const withDialects = ['dialects', 'compiler', 'runtime']
const withOptions = ['options', ...withDialects]
const withProject = ['project', 'engine', ...withOptions]

/** The other folders that each may import. */
const mayImport = {
  entries: ['plugin', 'cli', 'node', ...withProject],
  plugin: withProject,
  cli: ['node', ...withProject],
  node: withProject,
  project: ['engine', ...withOptions],
  engine: withOptions,
  options: withDialects,
  dialects: ['compiler', 'runtime'],
  compiler: ['runtime'],
  runtime: [],
}

const folderOf = (path) => path.replace(/^src\//, '').split('/')[0]

const statement = /^(?:import|export|\})(?:[^'"`\n]* from)? '([^']+)'|\bimport\('([^']+)'\)/gm

const imports = globSync('{src,runtime}/**/*.ts', { cwd: root }).flatMap((file) =>
  Array.from(readFileSync(join(root, file), 'utf8').matchAll(statement), ([, fixed, dynamic]) => {
    const specifier = fixed ?? dynamic
    const to = specifier.startsWith('.') ? folderOf(posix.join(posix.dirname(file), specifier)) : undefined
    return { file, specifier, from: folderOf(file), to }
  }),
)

const importsWhere = (isWrong) => imports.filter(isWrong).map(({ file, specifier }) => `${file} imports ${specifier}`)

test('src holds these folders and no loose file', () => {
  const folders = Object.keys(mayImport).filter((name) => name !== 'runtime')
  expect(readdirSync(join(root, 'src')).toSorted()).toEqual(folders.toSorted())
})

test('imports point one way', () => {
  expect(importsWhere(({ from, to }) => from === 'dialects' && to === 'compiler')).not.toEqual([])
  expect(importsWhere(({ from, to }) => to && to !== from && !mayImport[from].includes(to))).toEqual([])
})

test('what runs in a browser imports nothing of Node', () => {
  const portable = ['engine', ...withOptions]
  expect(importsWhere(({ specifier }) => isBuiltin(specifier))).not.toEqual([])
  expect(importsWhere(({ from, specifier }) => portable.includes(from) && isBuiltin(specifier))).toEqual([])
})

test('the runtime imports no package', () => {
  expect(importsWhere(({ from, to }) => from === 'runtime' && !to)).toEqual([])
})

test('tests reach the built package only through support/built.js, which keeps it fresh', () => {
  const files = globSync('test/**/*.js', { cwd: root })
  expect(files.filter((file) => /\.\.\/dist\//.test(readFileSync(join(root, file), 'utf8')))).toEqual([])
})
