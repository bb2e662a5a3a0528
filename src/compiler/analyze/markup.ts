import type { AnyNode } from 'acorn'
import type { Reporter } from '../diagnostics/reporter.ts'
import { findEdges } from './edges.ts'
import { findExposed, type Exposed } from './exposed.ts'
import { leadingTo, reachedFrom, type Place } from './graph.ts'
import type { IsString } from './strings.ts'
import { stringOf } from './tree.ts'
import { methodOf, type Resolved } from './values.ts'

/** The places whose value may be, hold or return trusted markup. */
export type Carriers = ReadonlySet<Place>

export interface Markup {
  carriers: Carriers
  /** Those of them that plain JavaScript would give a string, where we give a string object. */
  boxes: Carriers
  exposed: Exposed
}

/** The expressions whose values are escaped and printed. */
export interface Outputs {
  printed: AnyNode[]
  /** These go through a filter or a partial first. */
  filtered: AnyNode[]
}

function textOf(node: AnyNode): string {
  return node.type === 'TemplateLiteral'
    ? node.quasis.map(({ value }) => value.cooked).join('x')
    : (stringOf(node) ?? '')
}

const tagOrEntity = /<[a-z!/]|&#?\w{1,32};/i

/**
 * A literal is markup when it can reach one of the printed expressions through steps that we follow. One that is only
 * compared, or used as a key, reaches none and stays a string.
 */
export function findMarkup(
  script: Resolved,
  isString: IsString,
  { printed, filtered }: Outputs,
  trustsLiterals: boolean,
  report: Reporter,
): Markup {
  const { program, roles } = script
  const literals = trustsLiterals ? program.nodes.filter((node) => /[&<>"']/.test(textOf(node))) : []
  // `raw` and the user's helpers may return markup.
  const helpers = [...roles]
    .filter(
      ([, role]) =>
        'helper' in role && (role.helper?.type === 'Import' || role.name === 'raw' || role.name === 'scriptJson'),
    )
    .map(([node]) => node)
  if (!literals.length && !helpers.length) return { carriers: new Set(), boxes: new Set(), exposed: new Map() }

  const edges = findEdges(script, isString)
  const followed = edges.filter((edge) => edge.followed)
  const reaching = leadingTo([...printed, ...filtered], edges)
  const breaks = edges.filter((edge) => !edge.followed && reaching.all.has(edge.to)).map(({ from }) => from)
  const lost = leadingTo([...filtered, ...breaks], followed).whole
  for (const node of literals) {
    if (lost.has(node) && tagOrEntity.test(textOf(node))) report.warn(program.origin(node.start), 'escaped-markup')
  }

  const wanted = leadingTo(printed, followed)
  const buildsString = (place: Place): boolean =>
    'type' in place &&
    (place.type === 'TemplateLiteral' ||
      place.type === 'BinaryExpression' ||
      (place.type === 'AssignmentExpression' && place.operator === '+=') ||
      methodOf(script, place)?.method === 'join')
  const enter = (place: Place): boolean => wanted.whole.has(place) || !buildsString(place)
  const trusted = literals.filter((node) => wanted.whole.has(node))
  const carriers = reachedFrom([...trusted, ...helpers.filter((node) => wanted.all.has(node))], followed, enter)
  const boxes = reachedFrom([...trusted, ...[...carriers].filter(buildsString)], followed, enter)
  const passed = new Set<Place>([...printed, ...followed.map(({ from }) => from)])
  return { carriers, boxes, exposed: findExposed(script, { carriers, boxes, passed }, filtered) }
}
