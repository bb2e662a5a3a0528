// Runs in a project that has one bundler installed. Each driver builds `entry` to dist/main.mjs. Given `ended`, it
// watches. Another tool, after ours, compiles theirs.hbs.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

const theirModule = (text) => `export default () => ${JSON.stringify(`theirs: ${text}`)}`
const rollupRival = { name: 'rival', transform: (code, id) => (id.endsWith('theirs.hbs') ? theirModule(code) : null) }

const follow = (watcher, ended) => watcher.on('event', ({ code }) => code === 'END' && ended())

const rollupLike = (name) => async (entry, plugin, ended) => {
  const bundler = await import(name)
  const warnings = []
  const input = { input: entry, plugins: [plugin, rollupRival], onLog: (_, log) => warnings.push(log.message) }
  const output = { file: 'dist/main.mjs' }
  if (ended) return follow(bundler.watch({ ...input, output }), ended)
  await (await bundler[name](input)).write(output)
  return warnings
}

const webpackLike = (name) => async (entry, plugin, ended) => {
  const bundler = await import(name)
  const { rspack, rspackVersion = '' } = bundler.default?.rspack ?? bundler
  const storage = { type: 'filesystem', directory: resolve('.cache') }
  const isRspack1 = rspackVersion.startsWith('1.')
  const cache = rspackVersion
    ? { type: 'persistent', storage }
    : { type: 'filesystem', cacheDirectory: storage.directory }
  const compiler = (rspack ?? bundler.default)({
    mode: 'production',
    entry: `./${entry}`,
    output: { filename: 'main.mjs', module: true, library: { type: 'module' } },
    optimization: { minimize: false },
    module: { rules: [{ test: /theirs\.hbs$/, loader: './rival.cjs' }] },
    cache: isRspack1 || cache,
    experiments: { outputModule: true, ...(isRspack1 && !/^1\.[01]\./.test(rspackVersion) && { cache }) },
    plugins: [plugin],
  })
  if (ended) return compiler.watch({}, () => ended())
  const stats = await new Promise((done, fail) =>
    compiler.run((error, result) => {
      const json = result?.toJson({ all: false, errors: true, warnings: true })
      compiler.close(() => (error ? fail(error) : done(json)))
    }),
  )
  if (stats.errors.length) throw new Error(stats.errors[0].message)
  return stats.warnings.map(({ message }) => message)
}

export const drivers = {
  async esbuild(entry, plugin, ended) {
    const { build, context } = await import('esbuild')
    function setup({ onLoad, onEnd }) {
      onLoad({ filter: /theirs\.hbs$/ }, ({ path }) => ({ contents: theirModule(readFileSync(path, 'utf8')) }))
      onEnd(() => ended?.())
    }
    const config = {
      entryPoints: [entry],
      outfile: 'dist/main.mjs',
      bundle: true,
      format: 'esm',
      sourcemap: true,
      logLevel: 'silent',
      plugins: [plugin, { name: 'rival', setup }],
    }
    return ended ? (await context(config)).watch() : (await build(config)).warnings.map(({ text }) => text)
  },

  async vite(entry, plugin, ended) {
    const { build, createLogger } = await import('vite')
    const warnings = []
    const result = await build({
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn: (message) => warnings.push(message) },
      plugins: [plugin, rollupRival],
      build: { lib: { entry, formats: ['es'], fileName: () => 'main.mjs' }, watch: ended ? {} : null },
    })
    return ended ? follow(result, ended) : warnings
  },

  rollup: rollupLike('rollup'),
  rolldown: rollupLike('rolldown'),
  webpack: webpackLike('webpack'),
  rspack: webpackLike('@rspack/core'),
}
