import { decode, encode } from '@jridgewell/sourcemap-codec'
import { parse, type Program } from 'acorn'
import type { CompileResult } from '../../../compiler/compile.ts'
import { indexLines } from '../../../compiler/diagnostics/lines.ts'
import { nodesIn } from '../../../project/helpers/typescript.ts'

// The minifiers of webpack and Rspack move a function that is used once to that place, and lose its positions in the
// source map on the way. Most partials are used once.

type Insertion = [offset: number, text: string]

/** webpack maps nothing in a function that it moved. It does not move the result of a call. */
const pinFunctions = (program: Program): Insertion[] =>
  program.body
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
    .flatMap(({ init }): Insertion[] =>
      init?.type === 'ArrowFunctionExpression'
        ? [
            [init.start, '/* @__PURE__ */ Object('],
            [init.end, ')'],
          ]
        : [],
    )

/** Rspack does not map the call of a function that it moved. The space keeps a `/` before it from starting a comment. */
function pinCalls(program: Program): Insertion[] {
  return nodesIn(program)
    .filter((node) => node.type === 'CallExpression' && node.callee.type === 'Identifier')
    .map(({ start }): Insertion => [start, ' /*#__NOINLINE__*/'])
    .sort(([a], [b]) => a - b)
}

function insert(compiled: CompileResult, insertions: Insertion[]): CompileResult {
  const { code, map } = compiled
  const [rows, lines] = [decode(map.mappings), indexLines(code)]
  const inserted = insertions.map(([offset, text]) => ({ ...lines.locate(offset), length: text.length }))
  let next = 0
  rows.forEach((row, line) => {
    // Each segment moves right by all that was inserted before it on its line.
    let shift = 0
    for (const segment of row) {
      for (let added = inserted[next]; added; added = inserted[++next]) {
        if (added.line > line || (added.line === line && added.column > segment[0])) break
        if (added.line === line) shift += added.length
      }
      segment[0] += shift
    }
  })
  const pieces = insertions.map(([offset, text], index) => text + code.slice(offset, insertions[index + 1]?.[0]))
  return {
    ...compiled,
    code: code.slice(0, insertions[0]?.[0]) + pieces.join(''),
    map: { ...map, mappings: encode(rows) },
  }
}

export function keepMapped(compiled: CompileResult, bundler: 'webpack' | 'rspack'): CompileResult {
  const program = parse(compiled.code, { ecmaVersion: 'latest', sourceType: 'module' })
  return insert(compiled, bundler === 'webpack' ? pinFunctions(program) : pinCalls(program))
}
