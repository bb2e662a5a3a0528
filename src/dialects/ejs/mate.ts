// `layout()`, `block()` and `partial()` of ejs-mate. A function of that name in the data comes first, as Hexo's does.
import type { AnyNode } from 'acorn'
import type { Naming, Role } from '../../compiler/analyze/roles.ts'
import { adopt } from '../../compiler/analyze/script.ts'
import { callOf, stringOf } from '../../compiler/analyze/tree.ts'
import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Host } from '../../compiler/dialect.ts'
import { dataInView, type ScriptSite } from '../../compiler/emit/script/data.ts'
import { invoke, read, type Module } from '../../compiler/emit/site.ts'
import { literal } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import { patternsOf, patternsOfName } from '../../compiler/link/name-patterns.ts'
import { emitPartial, linkedInclude, warnIfUnlisted } from '../shared/includes.ts'
import { unlessInData } from '../shared/unless-in-data.ts'

/** A layout is named from the views' root, however its name starts. A partial may be `_name` or `name/index`. */
function spellings(name: string, isLayout: boolean): string[] {
  const bare = name.replace(/^\.?\//, '')
  if (isLayout) return [`/${bare}`, bare, name]
  const forms = [bare.replace(/[^/]*$/, '_$&'), bare, `${bare}/index`]
  return ['./', '/', ''].flatMap((start) => forms.map((form) => start + form))
}

function findSpelling(host: Host, name: string, isLayout: boolean): string | undefined {
  // A host that has no files to look at finds any name.
  if (host.find(`${name}/\0`)) return name.replace(/^\//, '')
  return spellings(name, isLayout).find((spelling) => host.find(spelling))
}

/** `undefined` where a file is missing. That is only a warning, since the data may bring the function. */
function linkName({ unit, program }: Naming, node: AnyNode, isLayout: boolean): Expression | undefined {
  const { host, report } = unit
  const offset = program.origin(node.start)
  const fixed = isLayout && node.type === 'Literal' && node.value === true ? 'layout' : stringOf(node)
  if (fixed !== undefined) {
    const spelling = findSpelling(host, fixed, isLayout)
    if (spelling) return literal(spelling)
    return void report.warn(offset, 'missing-partial', fixed, nearest(fixed, host.near(fixed)))
  }
  warnIfUnlisted(unit, offset, node)
  const missing = patternsOf(node).find(
    (pattern) =>
      pattern.some(Boolean) && !(pattern.length > 1 ? host.match(pattern).size : host.find(pattern.join(''))),
  )
  return missing ? void report.warn(offset, 'missing-partial', missing.join('*')) : adopt(program, node)
}

export function mateRole(naming: Naming, node: AnyNode): Role | undefined {
  const [first] = callOf(naming.program, node)?.arguments ?? []
  if (node.type !== 'Identifier' || !first) return undefined
  if (node.name === 'block') return unlessInData('block', (site) => invoke(site, 'mateBlock', read(site.call)))
  if (node.name !== 'layout' && node.name !== 'partial') return undefined
  const isLayout = node.name === 'layout'
  if (isLayout && first.type === 'Literal' && !first.value)
    return unlessInData('layout', (site) => `() => ${invoke(site, 'mateLayout', read(site.call))}`)
  const linked = linkName(naming, first, isLayout)
  if (!linked) return undefined
  const include = { ...linkedInclude(naming, node, linked), isLayout }
  const emit = (site: ScriptSite): string =>
    site.module.names.borrowAll(['name', 'extra'], ([name = '', extra = '']) => {
      const [render, call] = [emitPartial(site, include, name), read(site.call)]
      if (isLayout) return `(${name}) => ${invoke(site, 'mateLayout', call, `${name} && ${render}`)}`
      return `(${name}, ${extra}) => ${render}(${invoke(site, 'extend', dataInView(site, include), extra)}, ${call})`
    })
  return { ...unlessInData(node.name, emit), include }
}

/** A partial may name the layout of its page, or fill a block for the next partial. */
function hasMateInPartial({ unit, script, links }: Module): boolean {
  return [...links].some(([include, { type }]) => {
    const [[name = ''] = []] = patternsOfName(include.name, script?.program)
    const text = type === 'fixed' && unit.host.read(name)?.text
    return !!text && /(?<![\w$.])(?:layout|block)\(/.test(text)
  })
}

export function wrapInMate(module: Module, render: string): string {
  const roles = [...(module.script?.roles.values() ?? [])]
  const isUsed = roles.some((role) => role.type === 'own' && (role.name === 'layout' || role.name === 'block'))
  if (!isUsed && !hasMateInPartial(module)) return render
  return `/* @__PURE__ */ ${module.runtime(module.target.waits ? 'withMatePending' : 'withMate')}(${render})`
}
