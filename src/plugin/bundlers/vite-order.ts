import type { Plugin, ResolvedConfig } from 'vite'
import { parseId } from '../../project/module-ids.ts'
import { hasSharedExtension, isJavaScript } from '../ownership.ts'

/** Vite's `define` parses any file that mentions one of its names, and fails on a template that is not yet compiled. */
function skippingText(plugin: Plugin): Plugin {
  if (!plugin.transform) return plugin
  const hook = typeof plugin.transform === 'function' ? { handler: plugin.transform } : plugin.transform
  return {
    ...plugin,
    transform: {
      ...hook,
      handler(code, id, given) {
        return hasSharedExtension(parseId(id).file) && !isJavaScript(code)
          ? null
          : hook.handler.call(this, code, id, given)
      },
    },
  }
}

/**
 * In a build, Vite 8 parses any file that says `import (` or `import.meta.glob`, in native code that cannot be told to
 * skip one. No later plugin would get such a template, so it is compiled first.
 */
function beforeNativeParsers({ name, transform }: Plugin): Plugin[] {
  if (typeof transform !== 'object') return []
  return [
    {
      name: `${name}:imports`,
      transform: {
        ...transform,
        handler(code, id, given) {
          const wouldFail = /\bimport\s*[(/]|import\.meta\.glob/.test(code) && !isJavaScript(code)
          return this.environment.config.isBundled && wouldFail ? transform.handler.call(this, code, id, given) : null
        },
      },
    },
  ]
}

/**
 * Puts a plugin after those of the user, and otherwise before Vite's own that read JavaScript. `enforce: 'post'` would
 * come too late for those.
 */
export function placeLast(config: ResolvedConfig, last: Plugin): void {
  const { plugins, build } = config
  const isFromUser = ({ name, load, transform }: Plugin): boolean =>
    name === 'vite:rollup-options-plugins'
      ? [build.rollupOptions.plugins ?? []].flat().length > 0
      : !!(load ?? transform) && !/^(?:vite(?:st)?|builtin|native):|^commonjs$/.test(name)
  const index = Math.max(
    plugins.findIndex(({ name }) => name === 'vite:define'),
    plugins.findLastIndex(isFromUser) + 1,
  )
  const before = plugins.slice(0, index).flatMap((each) => {
    if (each.name === 'vite:define') return skippingText(each)
    return each.name === 'vite:dynamic-import-vars' ? [...beforeNativeParsers(last), each] : each
  })
  Object.assign(config, { plugins: [...before, last, ...plugins.slice(index)] })
}
