import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { builtPackage } from './built.js'

export const packageRoot = builtPackage()

/** Runs Node in a project, and waits for it. */
export function node(cwd, args, { input, env } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, encoding: 'utf8' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options)
  return { status, stdout, stderr }
}

export const cli = (cwd, args, options) => node(cwd, [join(packageRoot, 'dist/src/cli/main.js'), ...args], options)

/** Makes the package importable by its name in a project. */
export function install(root) {
  mkdirSync(join(root, 'node_modules'), { recursive: true })
  symlinkSync(packageRoot, join(root, 'node_modules/unplugin-templates'), 'junction')
  return root
}
