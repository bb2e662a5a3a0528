import type { Analysis } from '../analysis.ts'
import type { Embedded, Unit } from '../dialect.ts'
import type { EmbeddedFiles } from '../link/embedded.ts'
import { withBlocks } from './blocks.ts'
import { arrow } from './code.ts'
import { inSource } from './layout.ts'
import { marginParameters, withMargins } from './margins.ts'
import { createNames } from './names.ts'
import { emitNodes } from './node.ts'
import { emitScriptBody } from './script/statement.ts'
import { inFunction, newFrame, prologue, type Segment } from './segments.ts'
import { invoke, lazy, read, type Module, type Site, type Target } from './site.ts'
import { withStack } from './stack.ts'
import { streamTarget } from './stream-target.ts'
import { stringTarget, stringTargetWithLayouts } from './string-target.ts'

export const runtimeSpecifier = 'unplugin-templates/runtime'

export interface ModuleImport {
  from: string
  name: string
  local: string
}

/** A module before it is written out in some format. */
export interface Emitted {
  imports: ModuleImport[]
  statements: string[]
  /** From the exported name to the local one. */
  exports: Map<string, string>
  /** The other files whose code is among the statements. */
  embedded: Unit[]
}

const targetOf = ({ settings, layouts }: Unit): Target =>
  settings.mode !== 'string' ? streamTarget : layouts ? stringTargetWithLayouts : stringTarget

/** The template and the files that are compiled into it share their identifiers and imports. */
function createModules(template: Analysis, embedded: EmbeddedFiles, emitted: Emitted): [Module, ...Module[]] {
  const own = [template, ...embedded.values()].flatMap(({ script }) => [...(script?.scopes.bindings.values() ?? [])])
  const names = createNames([...own.map(({ name }) => name), ...template.unit.settings.globals])
  const imports = new Map<string, string>()
  const claim = (known: Map<string, string>, key: string, hint: string, declare?: (name: string) => void): string => {
    const name = known.get(key) ?? names.claim(hint)
    const isNew = !known.has(key)
    known.set(key, name)
    if (isNew) declare?.(name)
    return name
  }
  const imported: Module['imported'] = (from, name, hint = name) =>
    claim(imports, `${name} ${from}`, hint, (local) => emitted.imports.push({ from, name, local }))
  const inside = new Map<string, Module>()

  function createModule(analysis: Analysis & Partial<Embedded>): Module {
    const [variables, constants] = [new Map<string, string>(), new Map<string, string>()]
    return {
      names,
      embedded: inside,
      target: targetOf(template.unit),
      variable: (job) => claim(variables, job, job),
      runtime: (name) => imported(runtimeSpecifier, name),
      imported: (from, name, hint) => imported(analysis.rebase?.(from) ?? from, name, hint),
      constant: (key, hint, declare) => claim(constants, key, hint, (name) => emitted.statements.push(declare(name))),
      // Last, since Node 20 gives a new shape to each object that adds keys after a leading spread.
      ...analysis,
    }
  }

  for (const [id, analysis] of embedded) inside.set(id, createModule(analysis))
  return [createModule(template), ...inside.values()]
}

function rootSite(module: Module): Site {
  const scope = { head: lazy(module.variable('data')), stack: lazy(module.variable('root')) }
  const [frame, call] = [newFrame({ module }), lazy(module.variable('call'))]
  // Sites are copied for each tag, and Node 20 takes microseconds over a copy that adds a key.
  return { module, scope, frame, call, variables: new Map(), printed: undefined, margin: undefined }
}

const parameters = (first: string, site: Site): string => (site.call.used ? `${first}, ${site.call.name}` : first)

function emitRoot(site: Site): Segment[] {
  const { body, blocks } = site.module.template
  const segments = emitNodes(site, body)
  return blocks && site.call.used
    ? [prologue(`${site.call.name} = ${withBlocks(site, blocks)};`), ...segments]
    : segments
}

/** The template as a function of the stack that another template hands it. */
const emitPartial = (module: Module): string =>
  withStack(withMargins(rootSite(module)), 'stack', (site) => {
    const body = inFunction(site, emitRoot)
    const margins = marginParameters(site)
    if (margins.length) read(site.call)
    return arrow([parameters(site.scope.stack.name, site), ...margins].join(', '), body)
  })

/** The template as a function of plain data. One with a stack calls its partial, so the two cannot differ. */
function emitRender(module: Module): string {
  const site = rootSite(module)
  const { script, template, variable } = module
  const data = site.scope.head.name
  const enter = template.stack?.enter
  if (template.isIndentable) site.margin = lazy(variable('margin'))
  const body = template.stack
    ? `${variable('partial')}(${enter ? invoke(site, enter, data) : `[${data}]`}, ${read(site.call)})`
    : script
      ? emitScriptBody(site, template.body)
      : inFunction(site, emitRoot)
  if (site.margin?.used)
    return `/* @__PURE__ */ ${module.runtime('indentable')}(${arrow(`${data}, ${site.call.name}, ${site.margin.name}`, body)})`
  const render = arrow(parameters(data, site), body)
  return script?.rules.wrap?.(module, render) ?? render
}

function emitTemplate(module: Module, { statements }: Emitted): void {
  if (module.template.stack) {
    const [name, code] = [module.variable('partial'), emitPartial(module)]
    statements.push(`const ${name} = ${code};`)
  }
  const finished = module.target.finish(module, emitRender(module))
  statements.push(...finished)
}

export function emitModule(analysis: Analysis, embedded: EmbeddedFiles = new Map()): Emitted {
  const emitted: Emitted = { imports: [], statements: [], exports: new Map(), embedded: [] }
  const [module, ...inside] = createModules(analysis, embedded, emitted)
  const { template, target, variable } = module
  // Claimed first, so that these keep their plain names.
  for (const job of ['data', 'call', 'page']) variable(job)
  emitted.exports.set('default', variable('page'))
  if (target.entry !== 'default') emitted.exports.set(target.entry, variable(target.entry))
  if (template.stack) emitted.exports.set('partial', variable('partial'))
  emitTemplate(module, emitted)
  for (const other of inside) {
    const [start, index] = [emitted.statements.length, emitted.embedded.push(other.unit)]
    emitTemplate(other, emitted)
    for (const statement of emitted.statements.splice(start)) emitted.statements.push(inSource(index, statement))
  }
  return emitted
}
