import { parse } from 'acorn'
import * as runtime from '../../runtime/index.ts'

const loops = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/

function* nodesOf(node) {
  if (typeof node?.type === 'string') yield node
  if (node && typeof node === 'object') for (const child of Object.values(node)) yield* nodesOf(child)
}

/**
 * The default export of a compiled module. Each partial prints `[partial]`, any other import is its own specifier, and
 * loops throw after 10,000 rounds in all.
 */
export function runModule(code) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  const imports = new Map()
  const edits = []
  for (const node of nodesOf(program)) {
    if (loops.test(node.type))
      edits.push([node.body.start, node.body.start, '{ $round(); '], [node.body.end, node.body.end, ' }'])
    if (node.type === 'ExportNamedDeclaration') {
      const page = node.specifiers.find(({ exported }) => exported.name === 'default')
      edits.push([node.start, node.end, `return ${page.local.name}`])
    }
    if (node.type !== 'ImportDeclaration') continue
    edits.push([node.start, node.end, ''])
    const from = node.source.value
    for (const { local, imported } of node.specifiers) {
      const other = Object.assign(() => '[partial]', { toString: () => from })
      imports.set(local.name, from === 'unplugin-templates/runtime' ? runtime[imported.name] : other)
    }
  }
  const body = edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), code)
  let rounds = 0
  imports.set('$round', () => {
    if (++rounds > 10_000) throw new Error('An endless loop')
  })
  return new Function(...imports.keys(), `'use strict';${body}`)(...imports.values())
}
