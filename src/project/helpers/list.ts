import { basename, dirname, extname } from 'node:path'
import type { HelperExport } from '../../compiler/settings.ts'
import { OptionError } from '../../options/checks.ts'
import type { Dependencies } from '../dependencies.ts'
import { withImports } from './sources.ts'
import { real } from '../paths.ts'
import { findEntries } from './entries.ts'
import { exportsOf, hasDefaultKey } from './exports.ts'
import { refuseRegistration, registrationsIn } from './registration.ts'
import { failAt, readScript, tryScript } from './script.ts'

/** `from` is a real path. */
export interface Helper extends HelperExport {
  /** What the option called its module, if that is a package of ES modules. */
  package?: string
}

type Helpers = [name: string, helper: Helper][]

/** `export function register(Handlebars)` is how such a module is set up, and no helper. */
const isSetUp = (name: string): boolean => /^register/i.test(name)

function namedIn(file: string, names: string[]): Helpers {
  const named = names.filter((name) => name !== 'default')
  if (named.every(isSetUp)) {
    const scripts = [...withImports([file])].flatMap((each) => tryScript(each) ?? [])
    const [registration] = scripts.flatMap(registrationsIn)
    if (registration) refuseRegistration(registration)
  }
  const helpers: Helpers = named.map((name) => [name, { from: file, name }])
  // The default import of CommonJS is the whole of `module.exports`.
  if (names.includes('default') && hasDefaultKey(file))
    helpers.push(['default', { from: file, name: 'default', key: 'default' }])
  return helpers
}

function fromModule(file: string, read: Set<string>): Helpers {
  const names = exportsOf(file, read)
  const [helpers, script] = [namedIn(file, names), readScript(file)]
  if (helpers.length || !(names.length || script.isCommonJs)) return helpers
  return failAt(
    script,
    0,
    `This module has no named exports${script.isCommonJs ? ' that can be read without running it' : ''}.`,
    `Write each helper as \`${script.isCommonJs ? 'exports.name = …' : 'export function name'}\`, or match files that are one helper each with a glob, such as "helpers/*.js".`,
  )
}

/** `link-to.js` and `link-to/index.js` are `link-to`. */
function nameOfFile(path: string, folder: string): string {
  const name = basename(path, extname(path))
  return (name === 'index' && dirname(path) !== folder ? basename(dirname(path)) : name).normalize()
}

/** A file with a default export is one helper. Any other gives its named exports, as a module does. */
function fromMatch(path: string, folder: string, read: Set<string>): Helpers {
  const [file, name] = [real(path), nameOfFile(path, folder)]
  const names = exportsOf(file, read)
  if (!names.includes('default') || hasDefaultKey(file)) return namedIn(file, names)
  // Its default export is Handlebars itself, or a function that takes it, unless it registers that export too.
  const registrations = registrationsIn(readScript(file))
  const isHelper = registrations.some((registration) => registration.name === name && !registration.isInFunction)
  if (registrations[0] && !isHelper) refuseRegistration(registrations[0])
  return [[name, { from: file, name: 'default' }]]
}

function fromGlob(paths: string[], folder: string, read: Set<string>): Helpers {
  const all = paths.flatMap((path) => fromMatch(path, folder, read))
  const files = new Map<string, string>()
  const ownFiles = all.filter(([, helper]) => helper.name === 'default' && !helper.key)
  for (const [name, { from }] of ownFiles) {
    const other = files.get(name) ?? from
    const fix = 'Rename one, or leave one out with a glob that starts with "!".'
    if (other !== from) failAt(readScript(from), 0, `This file and ${other} are both the helper "${name}".`, fix)
    files.set(name, from)
  }
  // A helper's own file wins over an index that exports it again.
  return [...all, ...ownFiles]
}

/** Each helper's export, found by reading the modules, never by running them. A later module wins. */
export function readHelpers(
  specifiers: string[],
  cwd: string,
  option: string,
  dependencies: Dependencies,
): Map<string, Helper> {
  const helpers = findEntries(specifiers, cwd).flatMap((entry): Helpers => {
    if (entry.kind === 'absent') {
      const what = `"${entry.specifier}", but there is no such module or folder in ${cwd}`
      throw new OptionError(`The option \`${option}\` names ${what}.`)
    }
    if (entry.kind === 'module')
      return fromModule(entry.file, dependencies.files).map(([name, it]) => [name, { ...it, package: entry.package }])
    dependencies.trees.add(entry.folder)
    return fromGlob(entry.paths, entry.folder, dependencies.files)
  })
  return new Map(helpers)
}
