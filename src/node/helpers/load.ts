import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { OptionError } from '../../options/checks.ts'
import type { Helpers } from '../../options/engine.ts'
import { resolveModule, stripTypes } from '../../project/helper-modules.ts'
import { isRelative } from '../../project/helper-sources.ts'
import { createNativeTest } from './native.ts'
import { readSyntax, replaceSpans } from './syntax.ts'
import * as runtime from '../../../runtime/index.ts'

export type HelperLoader = (file: string) => Helpers

const needsImport = (error: unknown): error is Error =>
  error instanceof Error &&
  (/\bawait is only valid\b/.test(error.message) ||
    ('code' in error && (error.code === 'ERR_REQUIRE_ASYNC_MODULE' || error.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED')))

/** Loads each module of helpers once, without waiting. What Node cannot load as it is runs as CommonJS. */
export function createHelperLoader(): HelperLoader {
  const loaded = new Map<string, { exports: Helpers }>()
  const isNative = createNativeTest(['module', undefined])

  function convert(file: string, module: { exports: Helpers }): void {
    const native = createRequire(file)
    const require = (specifier: string): unknown => {
      if (specifier === runtimeSpecifier) return runtime
      const found = isRelative(specifier) && resolveModule(specifier, dirname(file))
      return found ? load(found) : native(specifier)
    }
    const { code, metas } = readSyntax(file)
    const meta = `(${JSON.stringify({ url: pathToFileURL(file).href, filename: file, dirname: dirname(file) })})`
    const body = stripTypes(
      replaceSpans(code, metas, () => meta),
      file,
      true,
    )
    compileFunction(body, ['module', 'exports', 'require'], { filename: file })(module, module.exports, require)
  }

  function load(file: string): Helpers {
    const known = loaded.get(file)
    if (known) return known.exports
    const module = { exports: {} }
    // Set first, for modules that import each other.
    loaded.set(file, module)
    try {
      if (isNative(file)) module.exports = createRequire(file)(file)
      else convert(file, module)
    } catch (error) {
      loaded.delete(file)
      throw error
    }
    return module.exports
  }

  return (file) => {
    try {
      return load(file)
    } catch (error) {
      if (!needsImport(error)) throw error
      throw new OptionError(
        `The helpers in ${file} cannot be loaded synchronously: they await at the top level, or use a package that can only be imported. Import the module yourself and give it to createEngine() as an object.`,
        { cause: error },
      )
    }
  }
}
