import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { compileFunction } from 'node:vm'
import * as runtime from '../../../runtime/index.ts'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { OptionError } from '../../options/checks.ts'
import type { Helpers } from '../../options/engine.ts'
import { readText } from '../../project/decode.ts'
import { resolveModule } from '../../project/helpers/resolve.ts'
import { isRelative } from '../../project/helpers/sources.ts'
import { toCommonJs, withoutTypes } from '../../project/helpers/formats.ts'
import { tryScript } from '../../project/helpers/script.ts'
import { resolvePackage } from '../../project/packages.ts'
import { createNativeTest } from './native.ts'

export type HelperLoader = (file: string) => Helpers

const awaitsAtTopLevel = (error: unknown): error is Error =>
  error instanceof Error &&
  (/\bawait is only valid\b/.test(error.message) || ('code' in error && error.code === 'ERR_REQUIRE_ASYNC_MODULE'))

/** The exports as `import` would give them. What CommonJS assigns to `module.exports` is its default export. */
const asImported = (exports: Helpers, file: string): Helpers =>
  tryScript(file)?.isCommonJs && !exports.__esModule ? Object.create(exports, { default: { value: exports } }) : exports

/** Loads each module of helpers once, without waiting. What Node cannot load as it is runs as CommonJS. */
export function createHelperLoader(): HelperLoader {
  const loaded = new Map<string, { exports: Helpers }>()
  const isNative = createNativeTest({ detectsModules: true })

  function runAsCommonJs(file: string, module: { exports: Helpers }): void {
    const nodeRequire = createRequire(file)
    const script = withoutTypes(readText(file), file)
    const require = (specifier: string): unknown => {
      if (specifier === runtimeSpecifier) return runtime
      const found = isRelative(specifier) && resolveModule(specifier, dirname(file))
      if (found) return load(found)
      return nodeRequire((script.isModule && resolvePackage(specifier, file, 'node')) || specifier)
    }
    // An ES module often declares these two itself.
    const paths = script.isModule ? {} : { __filename: file, __dirname: dirname(file) }
    const scope = { module, exports: module.exports, require, ...paths }
    const run = compileFunction(toCommonJs(script, file), Object.keys(scope), { filename: file })
    run.apply(module.exports, Object.values(scope))
  }

  function load(file: string): Helpers {
    const known = loaded.get(file)
    if (known) return known.exports
    const module = { exports: {} }
    // Set first, for modules that import each other.
    loaded.set(file, module)
    try {
      if (isNative(file)) module.exports = createRequire(file)(file)
      else runAsCommonJs(file, module)
    } catch (error) {
      loaded.delete(file)
      throw error
    }
    return module.exports
  }

  const imported = new Map<string, Helpers>()
  return (file) => {
    try {
      const helpers = imported.get(file) ?? asImported(load(file), file)
      imported.set(file, helpers)
      return helpers
    } catch (error) {
      if (!awaitsAtTopLevel(error)) throw error
      throw new OptionError(
        `The helpers in ${file} cannot be loaded synchronously: they await at the top level. Import the module yourself and give it to createEngine() as an object.`,
        { cause: error },
      )
    }
  }
}
