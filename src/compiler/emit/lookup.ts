import type { Expression, Lookup } from '../ir/expressions.ts'
import { at, member, quote } from './code.ts'
import { emitExpression } from './expression.ts'
import { invoke, locationOf, read, refusePending, temporary, type Site } from './site.ts'

/** Strings and numbers on the stack are not searched, but only for these keys would they have an answer. */
const primitiveKeys = new Set([String, Number].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)))

/** To read one of these from a function throws. */
const isRestricted = (key: string): boolean => key === 'arguments' || key === 'caller'

/** Every object seems to have `constructor` and the like, and all markup has `$raw`, so such a key is read through the runtime. */
const isInherited = (key: string): boolean => key in Object.prototype || key === '$raw'

const isOrdinary = (key: string): boolean =>
  !primitiveKeys.has(key) && !isInherited(key) && !isRestricted(key) && !/^\d/.test(key)

/** A variable, or the head of a stack that one holds. */
const isLocal = (code: string): boolean => /^[\w$]+(?:\[0\])?$/.test(code)

function finisher({ module }: Site, functions: Lookup['functions']): string | undefined {
  if (functions === 'keep') return undefined
  const name = functions === 'call' ? 'called' : 'bound'
  return module.runtime(module.target.waits ? `${name}Pending` : name)
}

/** Where a lookup stands after its first step, and the keys that are left. */
interface Start {
  code: string
  rest: Lookup['path']
  /** A function at the end has been dealt with. */
  isFinished?: boolean
}

/** The current context is read in place, which engines make fast. The runtime searches the others. */
function emitKeySearch(site: Site, lookup: Lookup, stack: string, key: string): Start {
  const rest = lookup.path.slice(1)
  const functions = rest.length ? 'keep' : lookup.functions
  const own = site.module.template.stack?.lookup
  // `lookup` spends no bytes on promises that are functions, or give them.
  const mayBePromise = functions === 'call' && site.module.target.waits && !own
  const isPlainKey = !!key && !isInherited(key) && (!!own || !isRestricted(key))
  const found = (code: string): Start => ({ code, rest, isFinished: !rest.length })
  if (!isPlainKey || functions === 'bind' || lookup.stack || mayBePromise)
    return found(invoke(site, 'search', stack, quote(key), finisher(site, functions)))
  const inHead = member(read(site.scope.head), key, true)
  return found(invoke(site, own ?? 'lookup', inHead, stack, quote(key), functions === 'keep' ? 'true' : undefined))
}

function emitPathSearch(site: Site, lookup: Lookup, stack: string, keys: string[]): Start {
  const { target, unit, runtime } = site.module
  const path = `[${keys.map(quote).join(', ')}]`
  if (target.waits) return { code: invoke(site, 'searchPathPending', stack, path), rest: [] }
  if (unit.settings.development) {
    const read = `${runtime('readPresent')}(${locationOf(site, lookup.start)})`
    return { code: invoke(site, 'searchPath', stack, path, read), rest: [] }
  }
  const search = invoke(site, 'searchPath', stack, path)
  if (lookup.stack || !isOrdinary(keys[0] ?? '') || keys.some(isInherited)) return { code: search, rest: [] }
  const head = read(site.scope.head)
  const inHead = keys.reduce((owner, key) => member(owner, key, true), head)
  return { code: `((typeof ${head} == "object" ? ${inHead} : null) ?? ${search})`, rest: [] }
}

function emitStart(site: Site, lookup: Lookup): Start {
  const { from, path } = lookup
  const [first] = path
  if (typeof from === 'object') return { code: emitExpression(site, from), rest: path }
  if (lookup.isWhole) {
    const keys = path.map((key) => (typeof key === 'string' ? quote(key) : emitExpression(site, key)))
    const find = site.module.target.waits ? 'contextWithPending' : 'contextWith'
    return { code: invoke(site, find, read(site.scope.stack), `[${keys.join(', ')}]`), rest: path }
  }
  if (from === 'head' || typeof first !== 'string') return { code: read(site.scope.head), rest: path }
  const stack = lookup.stack ? emitExpression(site, lookup.stack) : read(site.scope.stack)
  const needsPath = site.module.template.stack?.match === 'whole-path' && path.length > 1
  if (needsPath && path.every((key) => typeof key === 'string')) return emitPathSearch(site, lookup, stack, path)
  return emitKeySearch(site, lookup, stack, first)
}

/** Where the first key decides, a value on the path that tests as false is the result. A context that does has no keys. */
const stopsAtFalsy = (site: Site): boolean => site.module.template.stack?.match === 'first-key'

const startsAtContext = (lookup: Lookup, { rest }: Start): boolean =>
  typeof lookup.from === 'string' && rest === lookup.path

function emitPendingSteps(site: Site, lookup: Lookup, start: Start): string {
  const keys = start.rest.map((key) => (typeof key === 'string' ? quote(key) : `[${emitExpression(site, key)}]`))
  const object = startsAtContext(lookup, start) ? `${start.code} || undefined` : start.code
  const finish = finisher(site, lookup.functions)
  return invoke(site, 'reach', object, `[${keys.join(', ')}]`, String(stopsAtFalsy(site)), finish)
}

function emitKey(site: Site, owner: string, key: string | Expression, isOptional: boolean, depth: number): string {
  if (typeof key === 'string')
    return isInherited(key) ? invoke(site, 'readKey', owner, quote(key)) : member(owner, key, isOptional)
  const computed = key.type === 'Lookup' ? emitLookup(site, key, depth + 1) : emitExpression(site, key)
  return invoke(site, 'member', owner, computed)
}

/** `depth` keeps the variable that holds an owner apart from that of a computed key inside it. */
function emitSteps(site: Site, lookup: Lookup, start: Start, depth: number): string {
  const finish = finisher(site, lookup.functions)
  let { code } = start
  for (const [index, key] of start.rest.entries()) {
    const isContext = !index && startsAtContext(lookup, start)
    if (isContext && (typeof key !== 'string' || !isOrdinary(key))) code = `(${code} || undefined)`
    if (!isContext) code = refusePending(site, code, lookup.start, 'owner')
    const [isTested, isFinished] = [!isContext && stopsAtFalsy(site), finish && index === start.rest.length - 1]
    const owner =
      (isTested || isFinished) && !isLocal(code) ? temporary(site, depth ? `owner${depth + 1}` : 'owner') : code
    const held = owner === code ? code : `(${owner} = ${code})`
    const step = emitKey(site, isTested ? owner : held, key, !isTested, depth)
    code = isTested ? `${held} && ${step}` : step
    if (isFinished) code = `${finish}(${code}, ${owner})`
    else if (isTested) code = `(${code})`
  }
  return code
}

export function emitLookup(site: Site, lookup: Lookup, depth = 0): string {
  const start = emitStart(site, lookup)
  let { code } = start
  const finish = !start.rest.length && !start.isFinished && finisher(site, lookup.functions)
  if (finish) code = `${finish}(${code})`
  else if (start.rest.length)
    code = (site.module.target.waits ? emitPendingSteps : emitSteps)(site, lookup, start, depth)
  return at(lookup.start) + (lookup.functions === 'call' ? refusePending(site, code, lookup.start) : code)
}
