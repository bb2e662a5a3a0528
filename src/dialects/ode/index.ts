import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { blockBody, extendLayout } from '../shared/layout.ts'
import { checkNesting } from '../shared/limits.ts'
import { roleOf } from './inner-includes.ts'
import { scan, type Directive } from './scan.ts'

/**
 * The `block` lines that have content; the rest only mark a place. An `endblock` ends the nearest `block`, except that
 * in a template that extends a layout the outermost one has first claim, since it would mean nothing without content:
 *
 *     extends layout
 *     block main      <- has content, up to the endblock
 *     block aside     <- only marks a place in that content
 *     endblock
 */
function findOpeners({ report }: Unit, directives: Directive[], extending: boolean): Set<Directive> {
  const open: Directive[] = []
  const closed = new Set<Directive>()
  for (const directive of directives) {
    if (directive.type === 'block') open.push(directive)
    if (directive.type !== 'endblock') continue
    closed.add(open.pop() ?? report.fail(directive.start, 'stray-tag', 'endblock', '`block name` line before it'))
  }
  if (!extending) return closed
  let depth = 0
  let outermost: Directive | undefined
  const openers = new Set<Directive>()
  for (const directive of directives) {
    if (directive.type === 'endblock') depth--
    else if (directive.type === 'block' && !closed.has(directive)) outermost ??= depth ? undefined : directive
    else if (directive.type === 'block') {
      openers.add(outermost ?? directive)
      outermost = undefined
      depth++
    }
  }
  if (outermost) report.fail(outermost.start, 'unclosed-tag', `block ${outermost.name}`, 'a line that says endblock')
  return openers
}

function parse(unit: Unit): Node[] {
  const items = scan(unit)
  const directives = items.filter((item): item is Directive => ['extends', 'block', 'endblock'].includes(item.type))
  const [layout, second] = directives.filter(({ type }) => type === 'extends')
  if (second)
    unit.report.fail(second.start, 'invalid-tag', 'A template can extend only one layout.', 'Remove this line.')
  const openers = findOpeners(unit, directives, layout !== undefined)

  const around: Node[][] = []
  let nodes: Node[] = []
  for (const item of items) {
    switch (item.type) {
      case 'extends':
        break
      case 'include':
        nodes.push({ type: 'Include', ...spanOf(item), name: literal(item.name) })
        break
      case 'block':
        nodes.push({ type: 'Slot', ...spanOf(item), name: literal(item.name), fallback: [] })
        if (!openers.has(item)) break
        checkNesting(unit.report, around.push(nodes), item.start)
        nodes = []
        break
      case 'endblock': {
        const content = blockBody(unit, nodes)
        nodes = around.pop() ?? []
        const slot = nodes.at(-1)
        if (slot?.type === 'Slot') slot.fallback = content
        break
      }
      default:
        nodes.push(item)
    }
  }
  return layout ? extendLayout(unit, layout, nodes, 'derived') : blockBody(unit, nodes)
}

export const ode: Dialect = {
  extensions: ['.ode', '.odesza'],
  ownFolderFirst: true,
  parse: (unit) => ({
    script: { dataNames: ['this'], trustsLiterals: true, listSeparator: ',', roleOf },
    body: parse(unit),
  }),
}
