import type { BuildResult, Message, PartialMessage, PluginBuild } from 'esbuild'
import { pluginName } from '../../project/module-ids.ts'

const complete = ({ id = '', text = '', location }: PartialMessage): Message => ({
  id,
  pluginName,
  text,
  location: location
    ? { file: '', namespace: '', line: 0, column: 0, length: 0, lineText: '', suggestion: '', ...location }
    : null,
  notes: [],
  detail: undefined,
})

/**
 * Warnings are grouped, so they are known only when the build ends. esbuild prints those that `onEnd` returns for a
 * `context()` but not for a `build()`, and a plugin cannot tell which it is in. So they are printed here.
 */
export async function reportWarnings(build: PluginBuild, result: BuildResult, found: PartialMessage[]): Promise<void> {
  const { logLevel, color = process.stderr.isTTY === true } = build.initialOptions
  const warnings = found.map(complete)
  result.warnings.push(...warnings)
  if (!warnings.length || logLevel === 'silent' || logLevel === 'error') return
  process.stderr.write((await build.esbuild.formatMessages(warnings, { kind: 'warning', color })).join(''))
}
