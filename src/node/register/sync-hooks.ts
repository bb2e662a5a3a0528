import Module from 'node:module'
import type { Modules } from './modules.ts'

interface Context {
  conditions: Iterable<string>
  parentURL?: string
  format?: unknown
}

type Hook = (name: string, context: Context, next: (name: string, context: Context) => object) => object

interface SyncHooks {
  resolve: Hook
  load: Hook
}

/** These hooks see `require` too. It is left to its own, since its cache would take `page?async` for `page`. */
const isRequire = ({ conditions }: Context): boolean => [...(conditions ?? [])].includes('require')

const syncHooks = (modules: Modules): SyncHooks => ({
  resolve(specifier, context, next) {
    if (isRequire(context)) return next(specifier, context)
    try {
      return modules.resolve(specifier) ?? next(specifier, context)
    } catch (error) {
      const found = modules.resolveLeniently(specifier, context.parentURL)
      if (!found) throw error
      return found
    }
  },
  load: (url, context, next) => (!isRequire(context) && modules.load(url, context.format)) || next(url, context),
})

/**
 * By major version, the first release whose `registerHooks` is sound. In earlier ones any `load` hook changes how all
 * CommonJS is loaded, which breaks `require` of an ES module, and tools such as tsx.
 */
const soundSince: Record<number, [minor: number, patch: number]> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] }

function isSound(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number)
  const since = soundSince[major]
  if (!since) return major > 25
  return minor === since[0] ? patch >= since[1] : minor > since[0]
}

/** Gives `false`, and does nothing, where Node has no sound `registerHooks`. */
export function registerSyncHooks(create: () => Modules): boolean {
  const registerHooks: unknown = Reflect.get(Module, 'registerHooks')
  if (typeof registerHooks !== 'function' || !isSound()) return false
  registerHooks(syncHooks(create()))
  return true
}
