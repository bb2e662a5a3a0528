import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { builtPackage } from '../support/built.js'
import { write } from '../support/files.js'

const repository = builtPackage()

export function install(root) {
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(repository, join(root, 'node_modules/unplugin-templates'), 'junction')
  symlinkSync(join(repository, 'node_modules/vite'), join(root, 'node_modules/vite'), 'junction')
}

/** The errors that `tsc` finds in a folder, each with its place. */
export function tsc(root, options = {}) {
  const base = { strict: true, noEmit: true, module: 'esnext', moduleResolution: 'bundler', target: 'es2022' }
  const compilerOptions = { ...base, lib: ['es2023', 'dom'], types: [], skipDefaultLibCheck: true, ...options }
  write(root, { 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const bin = join(repository, 'node_modules/typescript/bin/tsc')
  const { stdout, stderr } = spawnSync(process.execPath, [bin, '--pretty', 'false'], { cwd: root, encoding: 'utf8' })
  return (stdout + stderr).split(/\n(?! )/).filter(Boolean)
}
