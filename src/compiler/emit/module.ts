import type { Analysis } from '../analysis.ts'
import { withBlocks } from './blocks.ts'
import { arrow } from './code.ts'
import { createNames } from './names.ts'
import { emitNodes } from './node.ts'
import { emitScriptBody } from './script/statement.ts'
import { inFunction, newFrame, prologue, type Segment } from './segments.ts'
import { invoke, lazy, read, type Module, type Site } from './site.ts'
import { withStack } from './stack.ts'
import { streamTarget } from './stream-target.ts'
import { stringTarget } from './string-target.ts'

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
}

function createModule(analysis: Analysis, emitted: Emitted): Module {
  const { script, unit } = analysis
  const own = script ? [...script.scopes.bindings.values()].map(({ name }) => name) : []
  const names = createNames([...own, ...unit.settings.globals])
  const [variables, runtime, others] = [new Map<string, string>(), new Map<string, string>(), new Map<string, string>()]
  const claim = (known: Map<string, string>, key: string, hint: string, declare?: (name: string) => void): string => {
    const name = names.claim(hint)
    known.set(key, name)
    declare?.(name)
    return name
  }
  const importing = (from: string, name: string) => (local: string) => void emitted.imports.push({ from, name, local })
  return {
    unit,
    script,
    template: analysis.template,
    links: analysis.links,
    names,
    target: unit.settings.mode === 'string' ? stringTarget : streamTarget,
    variable: (job) => variables.get(job) ?? claim(variables, job, job),
    runtime: (name) => runtime.get(name) ?? claim(runtime, name, name, importing(runtimeSpecifier, name)),
    imported(from, name, hint = name) {
      const key = `import ${name} ${from}`
      return others.get(key) ?? claim(others, key, hint, importing(from, name))
    },
    constant: (key, hint, declare) =>
      others.get(key) ?? claim(others, key, hint, (name) => emitted.statements.push(declare(name))),
  }
}

function rootSite(module: Module): Site {
  const scope = { head: lazy(module.variable('data')), stack: lazy(module.variable('root')) }
  return {
    module,
    scope,
    frame: newFrame({ module }),
    call: lazy(module.variable('call')),
    variables: new Map(),
    parent: undefined,
    printed: undefined,
  }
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
  withStack(rootSite(module), 'stack', (site) => {
    const body = inFunction(site, emitRoot)
    return arrow(parameters(site.scope.stack.name, site), body)
  })

/** The template as a function of plain data. One with a stack calls its partial, so the two cannot differ. */
function emitRender(module: Module): string {
  const site = rootSite(module)
  const { script, template, variable } = module
  const data = site.scope.head.name
  const enter = template.stack?.enter
  const body = template.stack
    ? `${variable('partial')}(${enter ? invoke(site, enter, data) : `[${data}]`}, ${read(site.call)})`
    : script
      ? emitScriptBody(site, template.body)
      : inFunction(site, emitRoot)
  return arrow(parameters(data, site), body)
}

export function emitModule(analysis: Analysis): Emitted {
  const emitted: Emitted = { imports: [], statements: [], exports: new Map() }
  const module = createModule(analysis, emitted)
  const { template, target, variable } = module
  // Claimed first, so that these keep their plain names.
  for (const job of ['data', 'call', 'page']) variable(job)
  emitted.exports.set('default', variable('page'))
  if (target.entry !== 'default') emitted.exports.set(target.entry, variable(target.entry))
  if (template.stack) {
    emitted.exports.set('partial', variable('partial'))
    const code = emitPartial(module)
    emitted.statements.push(`const ${variable('partial')} = ${code};`)
  }
  const finished = target.finish(module, emitRender(module))
  emitted.statements.push(...finished)
  return emitted
}
