import { parseScript, tryScript } from '../../project/helpers/script.ts'
import { toEsModule, withoutTypes } from '../../project/helpers/formats.ts'
import { readText } from '../../project/decode.ts'

/**
 * A CommonJS module of helpers as an ES module, for Rollup and Vite, which may read nothing else. `undefined` if it is
 * none, or if another plugin has converted it.
 */
export function convertCommonJs(code: string, file: string): string | undefined {
  if (!tryScript(file)?.isCommonJs) return undefined
  const script = code === readText(file) ? withoutTypes(code, file) : parseScript(code, file)
  return script.isCommonJs ? toEsModule(script, file) : undefined
}
