import { execFileSync } from 'node:child_process'
import { globSync } from 'tinyglobby'
import { chmodSync, mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'

const require = createRequire(import.meta.url)
const tsc = join(dirname(require.resolve('typescript/package.json')), require('typescript/package.json').bin.tsc)

const started = new Date()
rmSync('dist', { recursive: true, force: true })
try {
  execFileSync(process.execPath, [tsc], { stdio: 'inherit' })
} catch {
  process.exit(1)
}

// The runtime ships as one file, so that a dev server makes one request for it. Bundlers still drop what is unused.
// The compiler shares these files, to look for a message as a render does.
const shared = 'dist/runtime/translate/{locale,translate,values}.js'
for (const file of globSync('dist/runtime/**/*.js', { ignore: shared })) rmSync(file)
buildSync({ entryPoints: ['runtime/index.ts'], outfile: 'dist/runtime/index.js', bundle: true, format: 'esm' })
// For Jest, whose own `require` loads no ES module.
buildSync({ entryPoints: ['runtime/index.ts'], outfile: 'dist/runtime/index.cjs', bundle: true, format: 'cjs' })
writeFileSync('dist/runtime/index.d.cts', "export * from './index.js'\n")

// Scripts start the command line and load the Node engine by the paths of the first release.
mkdirSync('dist/src/node/cli')
writeFileSync('dist/src/node/cli/main.js', "#!/usr/bin/env node\nimport '../../cli/main.js'\n")
writeFileSync('dist/src/node/index.js', "export * from '../entries/node.js'\n")
for (const file of ['dist/src/cli/main.js', 'dist/src/node/cli/main.js']) chmodSync(file, 0o755)

// fresh.mjs compares the sources with this date, so a file that was saved during the build counts as newer.
utimesSync('dist', started, started)
