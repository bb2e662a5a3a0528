import { createCache } from '../engine/lru.ts'
import { run } from '../engine/run.ts'
import { isRecord, isText } from '../options/checks.ts'
import { isDevelopment } from '../options/node.ts'
import type { Files } from './files.ts'

export type ViewEngine = (path: string, data: object, callback: (error: unknown, html?: string) => void) => void

/** `res.locals[localeKey] = 'fr'` gives a render its locale. No query or JSON body can hold a symbol. */
export const localeKey: unique symbol = Symbol('locale')

/**
 * Express hands an engine one object, in which the render data may have replaced `settings` and `cache`. The real
 * settings are known by the View class that they hold, which nothing parsed from a request can.
 */
function settingsIn(data: object): Record<string, unknown> | undefined {
  const settings = 'settings' in data ? data.settings : undefined
  return isRecord(settings) && typeof settings.view === 'function' ? settings : undefined
}

/** Express 4 copies no symbols into the data, but hands over `response.locals` itself as `_locals`. */
function localeIn(data: object): string | undefined {
  const holders = [data, '_locals' in data ? data._locals : undefined]
  return holders.map((holder) => (isRecord(holder) && localeKey in holder ? holder[localeKey] : undefined)).find(isText)
}

/** Where the data has none, express-ejs-layouts reads the setting `layout`, and hbs reads it in `view options`. */
function layoutIn(data: object, settings: Record<string, unknown> | undefined): unknown {
  const holders = [data, settings, settings?.['view options']]
  return holders.map((holder) => (isRecord(holder) ? holder.layout : undefined)).find((layout) => layout !== undefined)
}

/** Express would take a thrown `undefined` for success, and a thrown `'route'` for `next('route')`. */
const toError = (reason: unknown): Error =>
  reason instanceof Error ? reason : new Error(`Rendering failed: ${reason}`, { cause: reason })

export function createViewEngine(files: Files): ViewEngine {
  /** The last real settings seen with each set of views, for renders whose data hides them. */
  const apps = createCache<{ settings?: Record<string, unknown> }>(64)

  // Express calls an engine as a method of the View, whose `root` is the `views` setting.
  return function (this: unknown, path, given, callback) {
    const data = given ?? {}
    const settings = settingsIn(data)
    const views = [(isRecord(this) && this.root) || settings?.views].flat().filter(isText)
    const app = apps.get(views.join('\0'), '', () => ({}))
    app.settings = settings ?? app.settings
    const fresh = app.settings ? !app.settings['view cache'] : isDevelopment()
    const layout = (): unknown => layoutIn(data, app.settings)
    // The callback may throw, as Express's own does once the response has been sent. With a synchronous engine, Express
    // calls it again with that error. If it throws then too, no handler of the request is left to tell.
    run('async', () => files.load(path, 'async', { views, fresh, layout }), data, { locale: localeIn(data) })
      .then((html) => callback(null, html))
      .catch((reason) => callback(toError(reason)))
      .catch((error) => console.error(error))
  }
}
