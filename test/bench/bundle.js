import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

export const here = fileURLToPath(new URL('.', import.meta.url))

export async function inFolder(files, use) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bench-')))
  try {
    for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) writeFileSync(join(root, name), text)
    return await use(root)
  } finally {
    rmSync(root, { recursive: true })
  }
}

export const buildEntry = (root, plugins, more) =>
  build({
    absWorkingDir: root,
    entryPoints: ['entry.js'],
    nodePaths: [join(here, '../../node_modules')],
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    plugins,
    ...more,
  })

/** The minified module of `entry.js`, with all that it imports, and its size after gzip. */
export async function bundle({ files, plugins = [] }) {
  const { outputFiles } = await inFolder(files, (root) =>
    buildEntry(root, plugins, { minify: true, legalComments: 'none', external: ['node:*'] }),
  )
  const code = outputFiles[0].text
  return { code, bytes: gzipSync(code, { level: 9 }).length }
}

export const load = async (code) =>
  (await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)).default
