import { parse, type Identifier, type Literal, type Program } from 'acorn'

export interface ModuleParts {
  /** `names` goes from the local name to the imported one. */
  imports: { from: string; names: Map<string, string> }[]
  /** From the exported name to the local one. */
  exports: Map<string, string>
  /** The names that the top level declares. */
  declared: string[]
  /** The code without its lists of imports and exports. */
  body: string
}

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : String(node.value))

function declaredBy(node: Program['body'][number]): string[] {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [node.id.name]
  if (node.type !== 'VariableDeclaration') return []
  return node.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : []))
}

/** For compiled templates and the runtime, which both export through one list. */
export function splitModule(code: string): ModuleParts {
  const parts: ModuleParts = { imports: [], exports: new Map(), declared: [], body: '' }
  let end = 0
  for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (node.type === 'ImportDeclaration') {
      const names = new Map(
        node.specifiers.map((item) => [
          item.local.name,
          item.type === 'ImportSpecifier' ? nameOf(item.imported) : 'default',
        ]),
      )
      parts.imports.push({ from: nameOf(node.source), names })
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of node.specifiers) parts.exports.set(nameOf(exported), nameOf(local))
    } else {
      parts.declared.push(...declaredBy(node))
      parts.body += code.slice(end, node.end)
    }
    end = node.end
  }
  return parts
}
