import type { Identifier } from 'acorn'
import type { Naming } from '../../compiler/analyze/roles.ts'
import { callOf, propertyOf } from '../../compiler/analyze/tree.ts'
import { member, quote } from '../../compiler/emit/code.ts'
import { nameOfFile } from '../../compiler/emit/names.ts'
import { invoke, read, type Site } from '../../compiler/emit/site.ts'
import { patternsOf } from '../../compiler/link/name-patterns.ts'
import { extensionOf } from '../table.ts'

/** What `require` adds to a name, and `import` does not. */
const endings = ['', '.js', '.json', '/index.js']

function emitModule(site: Site, written: string): string {
  const { unit, imported, constant } = site.module
  const hint = nameOfFile(written)
  const isRelative = /^\.\.?\//.test(written)
  const file = isRelative && extensionOf(written) ? unit.host.find(written) : undefined
  if (file && !file.isForeign && extensionOf(file.id) === extensionOf(written))
    return file.isSelf ? site.module.variable('page') : imported(file.specifier, 'default', hint)
  const completions = isRelative ? endings.map((ending) => written + ending) : []
  const name = completions.find((path) => unit.host.find(path)?.isForeign) ?? written
  // Node and Rollup import no JSON as it is.
  const json = isRelative && name.endsWith('.json') ? unit.host.read(name)?.text : undefined
  if (json === undefined) return invoke(site, 'requiredModule', imported(name, '*', hint))
  return constant(name, hint, (variable) => `const ${variable} = /* @__PURE__ */ JSON.parse(${quote(json)});`)
}

/** `require('./x')` is an import, unless the data brings a `require` of its own. */
export function assignRequire({ unit, program, roles }: Naming, id: Identifier): undefined {
  const call = callOf(program, id)
  if (!call) return undefined
  const [[name, gap] = [], other] = call.arguments.flatMap(patternsOf)
  if (!name || gap !== undefined || other) {
    return void unit.report.warn(
      program.origin(id.start),
      'host-name',
      'This `require` has no fixed name, so nothing can be imported for it.',
      'Write a call for each module, or pass the value in the data.',
    )
  }
  const parent = program.parents.get(call)
  // Under webpack an image or a template is a module, and its users write `require('./a.png').default`.
  const wantsDefault = !!parent && propertyOf(parent) === 'default'
  roles.set(wantsDefault ? parent : call, {
    type: 'own',
    emit(site) {
      const own = member(read(site.scope.head), 'require', true)
      const value = `(typeof ${own} == "function" ? ${own}(${quote(name)}) : ${emitModule(site, name)})`
      return wantsDefault
        ? site.module.names.borrow('value', (it) => `((${it}) => ${it}.default ?? ${it})${value}`)
        : value
    },
  })
  return undefined
}
