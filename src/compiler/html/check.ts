import { memoize } from '../analyze/memoize.ts'
import type { PlaceWarning } from '../diagnostics/catalogue.ts'
import type { Print } from '../ir/nodes.ts'
import type { DataOutput } from '../lower/output.ts'
import { applyFit } from './fit/apply.ts'
import { keyOfFit } from './fit/fit.ts'
import type { PlacedValue } from './fit/listener.ts'
import { fitPositions } from './fit/position.ts'
import { checkHandedHtml } from './handed-html.ts'
import { isRefusal, refuse, type Refusal } from './fit/refusals.ts'
import { atStart, holdsText, move, union, type Positions } from './position.ts'
import { isPartOf, mostVisits, slotOf, survey, type Visit } from './survey.ts'
import type { FindWalker, Walker } from './trail.ts'
import { widened } from './unknown-output.ts'

/** What a template's own compilation finds. */
interface Findings {
  visits: Visit[]
  values: Map<Print | DataOutput, PlacedValue & { walker: Walker }>
  faults(walker: Walker): Map<number, PlaceWarning | Refusal>
}

const staysIn = (at: Positions, exit: Positions): boolean => {
  const places = move(at, widened)
  return union(places, move(exit, widened)) === places
}

/** Adds to those of its trail the faults that depend on how a body was reached. */
function faultsOf({ walker, trail, at, start, view }: Visit, find: FindWalker | undefined): Visit['trail']['faults'] {
  const { contextual, escape } = walker.analysis.unit.settings
  if (!contextual || !escape) return trail.faults
  const faults = new Map(trail.faults)
  if (start !== undefined && !staysIn(at, trail.exit)) faults.set(start, 'body-ends-elsewhere')
  for (const [node, place] of trail.calls) {
    if (node.type === 'Parent' && !staysIn(at, place)) faults.set(node.start, 'parent-elsewhere')
    const slot = slotOf(node)
    const isUnseen = !find && slot !== false && !view.some(({ name }) => name === slot)
    if (isUnseen && !place.every(holdsText)) faults.set(node.start, 'unseen')
  }
  return faults
}

function gather(root: Walker, find: FindWalker | undefined): Findings {
  const findings: Findings = { visits: survey(root, find), values: new Map(), faults: memoize(() => new Map()) }
  for (const visit of findings.visits) {
    const { walker, trail } = visit
    if (!isPartOf(walker, root)) continue
    for (const [offset, fault] of faultsOf(visit, find)) findings.faults(walker).set(offset, fault)
    for (const [printed, value] of trail.values) {
      const known = findings.values.get(printed)
      findings.values.set(printed, { ...value, walker, at: known ? union(known.at, value.at) : value.at })
    }
  }
  return findings
}

const keyAt = (value: PlacedValue, at: Positions): string => {
  const fit = fitPositions(at, value)
  return typeof fit === 'string' ? fit : keyOfFit(fit)
}

/** The fault of another template's body here, if that template did not have it when it was compiled. */
function faultElsewhere(visit: Visit, own: Findings, find: FindWalker | undefined): PlaceWarning | Refusal | undefined {
  for (const [offset, fault] of faultsOf(visit, find))
    if (!own.faults(visit.walker).has(offset)) return isRefusal(fault) ? 'partial-elsewhere' : fault
  for (const [printed, value] of visit.trail.values) {
    const compiled = own.values.get(printed)?.at ?? atStart
    // No step gives a `>`, so what is fit for any place is fit for a comment that needs no step of its own.
    const places = keyAt(value, value.at) ? value.at : value.at.filter(({ state }) => state !== 'comment')
    const all = union(compiled, places)
    if (all !== compiled && keyAt(value, all) !== keyAt(value, compiled)) return 'partial-elsewhere'
  }
  return undefined
}

const findings = new WeakMap<Walker, Findings>()

/**
 * Warns of data in a place where escaping is not enough. Under `contextual`, escapes it for that place or refuses.
 * The result is to be called after the emitter, and refuses any value whose escaping it had no room for.
 */
export function checkPlaces(root: Walker, find: FindWalker | undefined): () => void {
  const { unit } = root.analysis
  function findingsOf(walker: Walker): Findings {
    const found = findings.get(walker) ?? gather(walker, find)
    findings.set(walker, found)
    return found
  }
  function report({ analysis }: Walker, offset: number, fault: PlaceWarning | Refusal): void {
    if (isRefusal(fault)) refuse(analysis.unit.report, offset, fault)
    else analysis.unit.report.warn(offset, fault)
  }

  const { visits, values, faults } = findingsOf(root)
  for (const walker of [root, ...root.embedded().values()])
    for (const [offset, fault] of faults(walker)) report(walker, offset, fault)
  for (const visit of visits) {
    const { walker, via, trail } = visit
    if (!via || isPartOf(walker, root) || !(unit.settings.contextual || trail.faults.size)) continue
    const fault = faultElsewhere(visit, findingsOf(walker.owner ?? walker), find)
    if (fault) report(via.walker, via.offset, fault)
  }
  if (!unit.settings.contextual) return () => {}

  for (const [printed, value] of values) {
    const fit = value.at === atStart ? undefined : fitPositions(value.at, value)
    const refusal = typeof fit === 'object' ? applyFit(value.walker.analysis, printed, fit, value) : fit
    if (refusal) report(value.walker, value.offset, refusal)
  }
  if (visits.length >= mostVisits) report(root, 0, 'unknown')
  if (unit.settings.escape && !visits[0]?.trail.exit.every(({ state, held }) => state === 'text' && !held))
    report(root, unit.source.trimEnd().length, 'ends-inside')
  checkHandedHtml(root, (walker) => findingsOf(walker).visits, find)
  return () => {
    for (const [printed, { walker, offset }] of values)
      if (printed.type === 'Data' && printed.fitted && !printed.fitted.isEmitted)
        report(walker, offset, 'built-elsewhere')
  }
}
