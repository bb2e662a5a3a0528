import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { importEntry } from './built.js'
import { lay, write } from './files.js'

export const plugin = async (bundler, options) => (await importEntry(bundler)).default(options)

const pluginsOf = async (bundler, options, { plugins }) => plugins ?? [await plugin(bundler, options)]

const fromChunks = ([{ code, map }], warnings) => ({ code, map: map && JSON.parse(map.toString()), warnings })

export const importWebpack = async (bundler) =>
  bundler === 'webpack' ? (await import('webpack')).default : (await import('@rspack/core')).rspack

/** Writes one ES module, `dist/main.js`. */
export const webpackConfig = (root, entry) => ({
  mode: 'production',
  context: root,
  entry: `./${entry}`,
  devtool: false,
  performance: false,
  output: { path: join(root, 'dist'), filename: 'main.js', module: true, library: { type: 'module' }, publicPath: '' },
})

const webpackLike = (bundler) =>
  async function build(root, entry, options, settings = {}) {
    const { minify = false, sourcemap, config } = settings
    const compiler = (await importWebpack(bundler))({
      ...webpackConfig(root, entry),
      devtool: sourcemap ? 'source-map' : false,
      optimization: { minimize: minify },
      plugins: await pluginsOf(bundler, options, settings),
      ...config,
    })
    const stats = await new Promise((resolve, reject) =>
      compiler.run((error, result) => compiler.close(() => (error ? reject(error) : resolve(result)))),
    )
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
    if (errors.length) throw Object.assign(new Error(errors.map(({ message }) => message).join('\n')), { errors })
    const read = (name) => readFileSync(join(root, 'dist', name), 'utf8')
    const map = readdirSync(join(root, 'dist')).includes('main.js.map') ? JSON.parse(read('main.js.map')) : undefined
    return { code: read('main.js'), map, warnings: warnings.map(({ message }) => message) }
  }

/**
 * Each builds `entry` in `root` to one ES module, and gives `{ code, map, warnings }`. The settings are `minify` (not
 * in Rollup), `sourcemap`, `plugins` to use instead of a new instance, and `config` to lay over the bundler's own.
 */
export const bundlers = {
  async esbuild(root, entry, options, settings = {}) {
    const { build } = await import('esbuild')
    const { outputFiles, warnings } = await build({
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
      minify: settings.minify ?? false,
      ...(settings.sourcemap && { sourcemap: 'external', outfile: 'dist/main.js' }),
      absWorkingDir: root,
      entryPoints: [entry],
      plugins: await pluginsOf('esbuild', options, settings),
      ...settings.config,
    })
    const map = outputFiles.find(({ path }) => path.endsWith('.map'))
    const { text: code } = outputFiles.find(({ path }) => /\.js$|<stdout>/.test(path))
    return { code, map: map && JSON.parse(map.text), warnings: warnings.map(({ text }) => text) }
  },

  async rollup(root, entry, options, settings = {}) {
    const { rollup } = await import('rollup')
    const warnings = []
    const built = await rollup({
      input: join(root, entry),
      plugins: await pluginsOf('rollup', options, settings),
      onLog: (_, log) => warnings.push(log.message),
      ...settings.config,
    })
    return fromChunks((await built.generate({ format: 'es', sourcemap: settings.sourcemap })).output, warnings)
  },

  async vite(root, entry, options, settings = {}) {
    const { build, createLogger } = await import('vite')
    const { minify = false, sourcemap = false, config } = settings
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: (message) => warnings.push(message) }
    const result = await build({
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: await pluginsOf('vite', options, settings),
      ...config,
      build: { write: false, minify, sourcemap, lib: { entry, formats: ['es'] }, ...config?.build },
    })
    return fromChunks([result].flat()[0].output, warnings)
  },

  async rolldown(root, entry, options, settings = {}) {
    const { build } = await import('rolldown')
    const { minify = false, sourcemap = false, config } = settings
    const warnings = []
    const { output } = await build({
      cwd: root,
      input: join(root, entry),
      plugins: await pluginsOf('rolldown', options, settings),
      checks: { pluginTimings: false },
      onLog: (_, log) => warnings.push(log.message),
      write: false,
      output: { format: 'es', minify, sourcemap },
      ...config,
    })
    return fromChunks(output, warnings)
  },

  webpack: webpackLike('webpack'),
  rspack: webpackLike('rspack'),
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
