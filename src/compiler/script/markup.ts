import type { AnyNode } from 'acorn'
import type { Reporter } from '../diagnostics/reporter.ts'
import { findEdges, type Edge, type Place } from './edges.ts'
import type { Program } from './program.ts'
import type { Roles } from './roles.ts'
import type { Scopes } from './scope.ts'
import { asMethodCall, stringOf } from './tree.ts'

/** The places whose value may be, hold or return trusted markup. */
export type Carriers = ReadonlySet<Place>

function textOf(node: AnyNode): string {
  return node.type === 'TemplateLiteral'
    ? node.quasis.map(({ value }) => value.cooked).join(' ')
    : (stringOf(node) ?? '')
}

function spread(
  start: Place[],
  edges: Edge[],
  direction: 'from' | 'to',
  enter: (place: Place) => boolean = () => true,
): Set<Place> {
  const next = new Map<Place, Place[]>()
  for (const edge of edges) {
    const list = next.get(edge[direction]) ?? []
    next.set(edge[direction], list)
    list.push(direction === 'from' ? edge.to : edge.from)
  }
  const reached = new Set(start)
  for (const place of reached) for (const other of next.get(place) ?? []) if (enter(other)) reached.add(other)
  return reached
}

function buildsString(place: Place): boolean {
  if (!('type' in place)) return false
  return place.type === 'TemplateLiteral' || place.type === 'BinaryExpression' || asMethodCall(place)?.method === 'join'
}

/**
 * A literal is markup when it can reach one of the printed expressions through steps that we follow. One that is only
 * compared, or used as a key, reaches none and stays a string.
 */
export function findMarkup(
  { program, scopes, roles }: { program: Program; scopes: Scopes; roles: Roles },
  printed: AnyNode[],
  trustsLiterals: boolean,
  report: Reporter,
): Carriers {
  const literals = trustsLiterals ? program.nodes.filter((node) => /[&<>"']/.test(textOf(node))) : []
  // `raw` and the user's helpers may return markup.
  const helpers = [...roles]
    .filter(
      ([, role]) =>
        'helper' in role && (role.helper?.type === 'Import' || role.name === 'raw' || role.name === 'scriptJson'),
    )
    .map(([node]) => node)
  if (!literals.length && !helpers.length) return new Set()

  const edges = findEdges(program, scopes, roles)
  const followed = edges.filter((edge) => edge.followed)
  const wanted = spread(printed, followed, 'to')
  const reaching = spread(printed, edges, 'to')
  for (const node of literals) {
    const lost = reaching.has(node) && !wanted.has(node) && /<[a-z!/]/i.test(textOf(node))
    if (lost) report.warn(program.origin(node.start), 'escaped-markup')
  }
  const sources = [...literals, ...helpers].filter((node) => wanted.has(node))
  return spread(sources, followed, 'from', (place) => wanted.has(place) || !buildsString(place))
}
