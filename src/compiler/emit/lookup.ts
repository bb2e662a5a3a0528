import type { Lookup } from '../ir/nodes.ts'
import { at, member, quote } from './code.ts'
import { emitExpression } from './expression.ts'
import { invoke, placeOf, read, temporary, type Printed, type Scope, type Site } from './site.ts'

/** Contexts further out than this are searched in a loop. */
const mostInlined = 4

/** Strings and numbers are not searched, but only for these keys would they have an answer. */
const primitiveKeys = new Set(
  [String, Number, Object].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
)

const isPrimitiveKey = (key: string): boolean => primitiveKeys.has(key)

/** A test of whether `head` has the path. A `null` on the way counts as an answer. */
function hasPath(head: string, path: string[]): string {
  let [step, nulls] = [head, '']
  for (const key of path) {
    if (step !== head) nulls += `${step} === null || `
    step = member(step, key, true)
  }
  const test = nulls ? `(${nulls}${step} !== undefined)` : `${step} !== undefined`
  return isPrimitiveKey(path[0] ?? '') ? `typeof ${head} == "object" && ${test}` : test
}

/** The context in which a path starts, as a chain of conditionals over the locals that hold the stack. */
function chooseContext(site: Site, scope: Scope['outer'], path: string[], tried = 0): string {
  const [key = ''] = path
  if (typeof scope !== 'object') return 'undefined'
  if (scope.keys && !scope.keys.includes(key)) return chooseContext(site, scope.outer, path, tried)
  const search = (): string =>
    invoke(site, path.length > 1 ? 'findPath' : 'find', read(scope.stack), ...path.map(quote))
  if (tried >= mostInlined || path.length > mostInlined || (tried && scope.outer === 'unknown')) return search()
  const head = read(scope.head)
  if (!scope.outer && !isPrimitiveKey(key)) return head
  const further = scope.outer === 'unknown' ? search() : chooseContext(site, scope.outer, path, tried + 1)
  return `${hasPath(head, path)} ? ${head} : ${further}`
}

function emitStart(site: Site, { from, path }: Lookup): string {
  if (typeof from === 'object') return emitExpression(site, from)
  const [first] = path
  if (from === 'head' || typeof first !== 'string') {
    const head = read(site.scope.head)
    return typeof first === 'string' && isPrimitiveKey(first) ? `${head} || undefined` : head
  }
  const computed = path.findIndex((key) => typeof key !== 'string')
  const whole = site.module.template.stack?.match === 'whole-path' && computed < 0
  return chooseContext(site, site.scope, whole ? path.filter((key) => typeof key === 'string') : [first])
}

/** A variable, or the head of a stack that one holds. */
const isLocal = (code: string): boolean => /^[\w$]+(?:\[0\])?$/.test(code)

const group = (code: string): string => (isLocal(code) ? code : `(${code})`)

function emitPending(site: Site, lookup: Lookup): string {
  const { path, functions } = lookup
  const finish = functions === 'keep' ? undefined : site.module.runtime(functions === 'call' ? 'called' : 'bound')
  const start = emitStart(site, lookup)
  if (!path.length) return finish ? `${finish}(${start})` : group(start)
  const keys = path.map((key) => (typeof key === 'string' ? quote(key) : `[${emitExpression(site, key)}]`))
  const stopsAtFalsy = site.module.template.stack?.match === 'first-key'
  // A context that is false in a test has no keys, where such a value on a path would be the result.
  const object = typeof lookup.from === 'string' ? `${group(start)} || undefined` : start
  return invoke(site, 'reach', object, `[${keys.join(', ')}]`, String(stopsAtFalsy), finish)
}

/** The value as it stands in the data, with functions left as they are. */
export function emitFound(site: Site, lookup: Lookup, needsOwner: boolean, depth = 0): Printed {
  const { development } = site.module.unit.settings
  const stopsAtFalsy = site.module.template.stack?.match === 'first-key'
  const hold = (): string => temporary(site, depth ? `owner${depth + 1}` : 'owner')
  let found: Printed = { value: emitStart(site, lookup) }
  for (const [index, key] of lookup.path.entries()) {
    const continues = index > 0 || typeof lookup.from === 'object'
    const base =
      development && continues
        ? invoke(site, 'present', found.value, quote(placeOf(site, lookup.start)), 'true')
        : found.value
    const guarded = continues && stopsAtFalsy
    const held = !isLocal(base) && (guarded || (needsOwner && index === lookup.path.length - 1))
    const owner = held ? hold() : base
    const first = held ? `(${owner} = ${base})` : group(base)
    const object = guarded ? owner : first
    const step =
      typeof key === 'string'
        ? member(object, key, !guarded)
        : invoke(
            site,
            'member',
            object,
            key.type === 'Lookup' ? emitLookup(site, key, depth + 1) : emitExpression(site, key),
          )
    found = { value: guarded ? `${first} && ${step}` : step, owner }
  }
  const isCompound = lookup.path.length
    ? stopsAtFalsy && (lookup.path.length > 1 || typeof lookup.from === 'object')
    : !isLocal(found.value)
  return { value: at(lookup.start) + (isCompound ? `(${found.value})` : found.value), owner: found.owner }
}

const reachesUnknown = (scope: Scope['outer']): boolean =>
  typeof scope === 'object' ? reachesUnknown(scope.outer) : scope === 'unknown'

/** Where the stack must be searched anyway, the shortest code reads the current context and leaves the rest to a call. */
export function emitStartOfSearch(site: Site, { from, path, functions }: Lookup): Printed | undefined {
  const { scope } = site
  const key = path[0]
  if (functions === 'bind' || path.length > 1 || scope.keys || !reachesUnknown(scope)) return undefined
  if (from === 'head' && key === undefined && functions === 'call') return { value: read(scope.head) }
  if (from !== 'stack' || typeof key !== 'string' || isPrimitiveKey(key)) return undefined
  return { value: member(read(scope.head), key, true), key: quote(key) }
}

function emitSearch(site: Site, lookup: Lookup): string | undefined {
  const start = emitStartOfSearch(site, lookup)
  const keep = lookup.functions === 'keep' ? 'true' : undefined
  return start && invoke(site, 'lookup', start.value, read(site.scope.stack), start.key, keep)
}

function emitCalled(site: Site, lookup: Lookup, depth: number): string {
  const { functions } = lookup
  const { value, owner } = emitFound(site, lookup, functions !== 'keep', depth)
  return functions === 'keep' ? value : invoke(site, functions === 'call' ? 'called' : 'bound', value, owner)
}

export function emitLookup(site: Site, lookup: Lookup, depth = 0): string {
  const { functions } = lookup
  if (site.module.target.waits) return at(lookup.start) + emitPending(site, lookup)
  const code = at(lookup.start) + (emitSearch(site, lookup) ?? emitCalled(site, lookup, depth))
  const checked = site.module.unit.settings.development && functions === 'call'
  return checked ? invoke(site, 'present', code, quote(placeOf(site, lookup.start))) : code
}
