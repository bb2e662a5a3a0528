import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { importWebpack, plugin, webpackConfig } from './bundlers.js'

// Each writes `dist/main.js` inside the project, calls `ended` with the error of every build, and gives its `close`.

function follow(watcher, ended) {
  watcher.on('event', (event) => {
    if (event.code === 'BUNDLE_END' || event.code === 'ERROR') ended(event.error?.message)
    if (event.code === 'BUNDLE_END') event.result?.close()
  })
  return () => watcher.close()
}

const rollupLike = (bundler) => async (root, plugins, ended) => {
  const { watch } = await import(bundler)
  return follow(watch({ input: join(root, 'entry.js'), plugins, output: { file: join(root, 'dist/main.js') } }), ended)
}

const webpackLike = (bundler) => async (root, plugins, ended) => {
  const config = { ...webpackConfig(root, 'entry.js'), plugins, cache: true, optimization: { minimize: false } }
  const watching = (await importWebpack(bundler))(config).watch({}, (error, stats) =>
    ended((error ?? stats.toJson({ all: false, errors: true }).errors[0])?.message),
  )
  return () => new Promise((resolve) => watching.close(resolve))
}

const watchers = {
  async esbuild(root, plugins, ended) {
    const { context } = await import('esbuild')
    const listener = { name: 'listener', setup: (build) => build.onEnd(({ errors }) => ended(errors[0]?.text)) }
    const watcher = await context({
      absWorkingDir: root,
      entryPoints: ['entry.js'],
      outfile: 'dist/main.js',
      bundle: true,
      format: 'esm',
      logLevel: 'silent',
      plugins: [...plugins, listener],
    })
    await watcher.watch()
    return () => watcher.dispose()
  },
  async vite(root, plugins, ended) {
    const { build } = await import('vite')
    const lib = { entry: 'entry.js', formats: ['es'], fileName: 'main' }
    return follow(
      await build({ root, configFile: false, logLevel: 'silent', plugins, build: { watch: {}, lib } }),
      ended,
    )
  },
  rollup: rollupLike('rollup'),
  rolldown: rollupLike('rolldown'),
  webpack: webpackLike('webpack'),
  rspack: webpackLike('rspack'),
}

/** Watches until the test ends. Gives a list that grows by the error, or `undefined`, of each build. */
export async function watch(bundler, root, options) {
  const builds = []
  onTestFinished(await watchers[bundler](root, [await plugin(bundler, options)], (error) => void builds.push(error)))
  return builds
}
