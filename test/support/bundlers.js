import { join } from 'node:path'
import { lay, write } from './files.js'

const plugin = async (bundler, options) =>
  (await import(`../../dist/src/plugin/entries/${bundler}.js`)).default(options)

/** Each builds `entry` in `root` to one ES module, and gives `{ code, warnings }`. */
export const bundlers = {
  async esbuild(root, entry, options, { minify = false } = {}) {
    const { build } = await import('esbuild')
    const plugins = [await plugin('esbuild', options)]
    const settings = { bundle: true, format: 'esm', write: false, logLevel: 'silent', minify }
    const result = await build({ ...settings, absWorkingDir: root, entryPoints: [entry], plugins })
    return { code: result.outputFiles[0].text, warnings: result.warnings.map(({ text }) => text) }
  },

  async rollup(root, entry, options) {
    const { rollup } = await import('rollup')
    const warnings = []
    const plugins = [await plugin('rollup', options)]
    const bundle = await rollup({ input: join(root, entry), plugins, onLog: (_, log) => warnings.push(log.message) })
    return { code: (await bundle.generate({ format: 'es' })).output[0].code, warnings }
  },

  async vite(root, entry, options, { minify = false } = {}) {
    const { build, createLogger } = await import('vite')
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: (message) => warnings.push(message) }
    const [result] = await build({
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: [await plugin('vite', options)],
      build: { write: false, minify, lib: { entry, formats: ['es'] } },
    })
    return { code: result.output[0].code, warnings }
  },
}

export const evaluate = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)

/**
 * Builds the first of the files, which may end in a query, and gives its function as `page`.
 * `options` may be a function of the project's folder.
 */
export async function bundle(files, { bundler = 'esbuild', options, query = '', ...settings } = {}) {
  const root = lay(files)
  write(root, { 'entry.js': `export { default } from ${JSON.stringify(`./${Object.keys(files)[0]}${query}`)}` })
  const given = typeof options === 'function' ? options(root) : options
  const built = await bundlers[bundler](root, 'entry.js', given, settings)
  return { ...built, root, page: (await evaluate(built.code)).default }
}
