import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { builtPackage } from './built.js'
import { lay } from './files.js'

const run = promisify(execFile)

/** A project with packages from the registry, and a copy of this one that finds the project's bundler, not ours. */
export async function layWith(packages, files) {
  const root = lay(files)
  const flags = ['--no-audit', '--no-fund', '--legacy-peer-deps', '--prefer-offline', '--ignore-scripts']
  await run('npm', ['install', ...flags, ...packages], { cwd: root, shell: process.platform === 'win32' })
  const [checkout, copy] = [builtPackage(), join(root, 'node_modules/unplugin-templates')]
  for (const path of ['package.json', 'dist']) cpSync(join(checkout, path), join(copy, path), { recursive: true })
  for (const name of Object.keys(JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')).dependencies)) {
    mkdirSync(dirname(join(copy, 'node_modules', name)), { recursive: true })
    symlinkSync(join(checkout, 'node_modules', name), join(copy, 'node_modules', name), 'junction')
  }
  return root
}

/** Runs a script of the project, and gives the JSON on the last line that it prints. */
export async function resultOf(root, args, node = process.execPath) {
  const { stdout } = await run(node, args, {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production', NO_COLOR: '1' },
  })
  return JSON.parse(stdout.trim().split('\n').at(-1))
}
