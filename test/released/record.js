// node test/released/record.js CHECKOUT NAME
// Compiles the cases with the built checkout of a release, and stores modules, output and exports in the folder NAME.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { cases, render } from './cases.js'

const [checkout, release] = [resolve(process.argv[2]), join(import.meta.dirname, process.argv[3])]
const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
const load = (...path) => import(pathToFileURL(join(...path)).href)
const runtime = await load(checkout, exports['./runtime'])
const { default: templates } = await load(checkout, exports['./esbuild'])

function save(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

const keepRuntime = {
  name: 'keep-runtime',
  setup: ({ onResolve }) => onResolve({ filter: /^unplugin-templates\/runtime$/ }, () => ({ external: true })),
}

const scratch = mkdtempSync(join(tmpdir(), 'released-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))
mkdirSync(join(scratch, 'node_modules'))
symlinkSync(checkout, join(scratch, 'node_modules/unplugin-templates'), 'junction')

for (const [name, { files, query = '', options, development }] of Object.entries(cases)) {
  const root = join(scratch, name)
  const entry = `export { default } from './${Object.keys(files)[0]}${query}'`
  for (const [path, text] of Object.entries({ ...files, 'package.json': '{ "type": "module" }', 'entry.js': entry }))
    save(join(root, path), text)
  await build({
    absWorkingDir: root,
    entryPoints: ['entry.js'],
    outfile: 'module.js',
    bundle: true,
    format: 'esm',
    minifySyntax: true,
    define: { 'process.env.NODE_ENV': development ? '"development"' : '"production"' },
    plugins: [keepRuntime, templates(options)],
  })
  save(join(release, `${name}.js`), readFileSync(join(root, 'module.js')))
  save(join(release, `${name}.html`), await render(name, (await load(root, 'module.js')).default, runtime))
}
save(join(release, 'exports.json'), `${JSON.stringify(Object.keys(runtime), null, 2)}\n`)
