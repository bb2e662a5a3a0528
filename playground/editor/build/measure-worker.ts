import { minify, type MinifyOptions } from 'terser'
import runtimeCode from 'unplugin-templates/runtime?raw'
import { serve } from './jobs.ts'
import { splitModule, type ModuleParts } from './module-parts.ts'

export interface Bundle {
  /** The runtime functions that the module imports. */
  imported: string[]
  /** What those need in turn. */
  indirect: string[]
  /** Bytes of the template and its share of the runtime, as one module. */
  minified: number
  gzipped: number
}

type Share = ModuleParts & Pick<Bundle, 'indirect'>

const runtime = splitModule(runtimeCode)

const runTerser = async (code: string, options: MinifyOptions): Promise<string> =>
  (await minify(code, { module: true, ecma: 2020, ...options })).code ?? ''

/** The part of the runtime that these exports need, renamed so that it can share a scope with any template. */
async function shake(names: string[]): Promise<Share> {
  const format = { preserve_annotations: true }
  const list = names.map((name) => `${runtime.exports.get(name)} as ${name}`)
  const compress = { defaults: false, unused: true, side_effects: true, passes: 2 }
  const needed = await runTerser(`${runtime.body}\nexport { ${list} }`, { compress, mangle: false, format })
  const mangle = { nth_identifier: { get: (index: number) => `$runtime$${index}` } }
  const direct = names.map((name) => runtime.exports.get(name))
  return {
    ...splitModule(await runTerser(needed, { compress: false, mangle, format })),
    indirect: splitModule(needed)
      .declared.filter((name) => !direct.includes(name))
      .sort(),
  }
}

/** Most edits leave the imports as they were, and shaking is the slow step. */
let last: { key: string; share: Share } | undefined

serve(async (code: string): Promise<Bundle> => {
  const { imports, exports, body } = splitModule(code)
  const bindings = imports.flatMap(({ names }) => [...names])
  const imported = bindings.map(([, name]) => name).sort()
  if (last?.key !== imported.join()) last = { key: imported.join(), share: await shake(imported) }
  const { share } = last

  const links = bindings.map(([local, name]) => `const ${local} = ${share.exports.get(name)};`)
  const linked = [share.body, ...links, body, `export default ${exports.get('default')}`].join('\n')
  const bundle = new Blob([await runTerser(linked, { compress: { passes: 2 } })])
  const gzipped = await new Response(bundle.stream().pipeThrough(new CompressionStream('gzip'))).blob()
  return { imported, indirect: share.indirect, minified: bundle.size, gzipped: gzipped.size }
})
