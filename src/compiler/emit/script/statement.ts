import type { AnyNode, ReturnStatement } from 'acorn'
import { rendererOf } from '../../analyze/program.ts'
import { someInside } from '../../analyze/tree.ts'
import { words } from '../../analyze/words.ts'
import type { Node } from '../../ir/nodes.ts'
import { block, indent } from '../code.ts'
import { emitBranch, emitNode } from '../node.ts'
import {
  concatenate,
  declareTemporaries,
  newFrame,
  prologue,
  statement,
  toBlock,
  toFunctionBody,
  toStatements,
  type Segment,
} from '../segments.ts'
import { invoke, read, taskOf, type Site } from '../site.ts'
import { atScript, emitPrologue, scriptSite, type ScriptSite } from './data.ts'
import { emitAtom, emitValue, splice } from './value.ts'

const effects = words('CallExpression NewExpression TaggedTemplateExpression AwaitExpression')

const statementsOf = (node: AnyNode | null | undefined): AnyNode[] =>
  node?.type === 'BlockStatement' ? node.body : node ? [node] : []

/** An `if` that only prints, and whose test can neither print nor be caught, may join the text around it. */
function onlyPrints({ script: { program, disruptive, catches } }: ScriptSite, node: AnyNode): boolean {
  if (node.type !== 'IfStatement' || catches || someInside(node.test, ({ type }) => effects.has(type))) return false
  return [node.consequent, node.alternate]
    .flatMap(statementsOf)
    .every((inner) => program.holes.has(inner) && !disruptive.has(inner))
}

function emitStatement(site: ScriptSite, node: AnyNode): Segment[] {
  if (node.type === 'IfStatement' && onlyPrints(site, node)) {
    const test = atScript(site, node.start) + emitAtom(site, node.test)
    const emitArm = (arm?: AnyNode | null): Segment[] => emitStatements(site, statementsOf(arm))
    return emitBranch(site, test, emitArm(node.consequent), emitArm(node.alternate))
  }
  const hole = site.script.program.holes.get(node)
  if (!hole) return node.type === 'EmptyStatement' ? [] : [statement(emitValue(site, node))]
  const segments = emitNode(site, hole)
  // `out += f()` reads `out` before `f` runs, and would lose whatever `f` wrote.
  return site.script.disruptive.has(node)
    ? [statement(`${read(site.frame.write)}(${concatenate(segments)});`)]
    : segments
}

const emitStatements = (site: ScriptSite, nodes: AnyNode[]): Segment[] =>
  nodes.flatMap((node) => emitStatement(site, node))

/** A `return` in the template itself ends the render with what has been printed so far. */
function emitReturn(site: ScriptSite, node: ReturnStatement): string {
  const results = node.argument ? [emitValue(site, node.argument)] : []
  if (rendererOf(site.script.program, node) && !site.frame.streaming) results.push(site.module.variable('out'))
  return results.length ? `return ${results.join(', ')}` : 'return'
}

const needSemicolon = words(`ExpressionStatement VariableDeclaration ThrowStatement BreakStatement ContinueStatement
  DoWhileStatement DebuggerStatement`)

/** Code for the statements that are not copied as they stand; `undefined` for any other node. */
export function emitSpecialStatement(site: ScriptSite, node: AnyNode): string | undefined {
  const { program } = site.script
  const place = (): string => atScript(site, node.start)
  if (program.holes.has(node)) return toBlock(site, emitStatement(site, node))
  switch (node.type) {
    case 'BlockStatement':
      return toBlock(site, emitStatements(site, node.body))
    case 'SwitchStatement':
      return `${place()}switch (${emitValue(site, node.discriminant)}) ${block(node.cases.map((arm) => emitValue(site, arm)))}`
    case 'SwitchCase': {
      const body = toStatements(site, emitStatements(site, node.consequent))
      return `${node.test ? `case ${emitValue(site, node.test)}` : 'default'}:${body.length ? indent(body) : ''}`
    }
    case 'ReturnStatement':
      return `${place()}${emitReturn(site, node)};`
    case 'ForOfStatement':
      if (!node.await || !rendererOf(program, node)) return undefined
      return splice(site, node, (child, code) => (child === node.right ? `${read(site.frame.pace)}(${code})` : code))
  }
  if (!needSemicolon.has(node.type)) return undefined
  const parent = program.parents.get(node)
  const inLoopHead = parent?.type.startsWith('For') && 'body' in parent && parent.body !== node
  return place() + splice(site, node) + (inLoopHead || program.text[node.end - 1] === ';' ? '' : ';')
}

/** The body of an arrow function that renders the nodes: the whole template, a block, or a slot's fallback. */
export function emitScriptBody(outer: Site, nodes: Node[]): string {
  const { program, awaiting } = scriptSite(outer).script
  const body = program.bodies.get(nodes)
  const owner = body && program.parents.get(body)
  const site = scriptSite({ ...outer, frame: newFrame(outer, owner !== undefined && awaiting.has(owner)) })
  const segments = emitStatements(site, body?.body ?? [])
  const opening = owner === program.root ? emitPrologue(site) : []
  const { frame } = site
  if (!frame.streaming) return toFunctionBody(site, [...opening.map(prologue), ...segments])
  const statements = [...opening, ...declareTemporaries(frame), ...toStatements(site, segments)]
  const parameters = frame.pace.used ? `${frame.write.name}, ${frame.pace.name}` : frame.write.name
  return invoke(site, 'flow', taskOf(site), `async (${parameters}) => ${block(statements)}`)
}
