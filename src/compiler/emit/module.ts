import type { Analysis } from '../analysis.ts'

import { withBlocks } from './blocks.ts'
import { inFunction, newFrame, prologue, type Chunk } from './chunks.ts'
import { createNames } from './names.ts'
import { emitNodes } from './node.ts'
import { withUnknownStack } from './scope.ts'
import { emitScriptBody } from './script/statement.ts'
import { lazy, type Module, type Site } from './site.ts'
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
    handsOnStack: false,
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
  const scope = { head: lazy(module.variable('data')), stack: lazy(module.variable('root')), outer: undefined }
  return {
    module,
    scope,
    frame: newFrame({ module }),
    call: lazy(module.variable('call')),
    open: false,
    variables: new Map(),
    parent: undefined,
    printed: undefined,
  }
}

const parameters = (first: string, site: Site): string =>
  site.call.used ? `(${first}, ${site.call.name})` : `(${first})`

function emitRootChunks(site: Site): Chunk[] {
  const { body, blocks } = site.module.template
  const chunks = emitNodes(site, body)
  return blocks && site.call.used ? [prologue(`${site.call.name} = ${withBlocks(site, blocks)};`), ...chunks] : chunks
}

/** The template as a function of the stack that another template hands it. */
function emitOpen(module: Module): string {
  return withUnknownStack(rootSite(module), (site) => {
    const body = inFunction(site, emitRootChunks)
    return `${parameters(site.scope.stack.name, site)} => ${body}`
  })
}

/** The template as a function of plain data. */
function emitClosed(module: Module): string {
  const site = rootSite(module)
  const { head, stack } = site.scope
  const body = module.script
    ? emitScriptBody(site, module.template.body)
    : inFunction(site, (inner) => {
        const chunks = emitRootChunks(inner)
        return stack.used ? [prologue(`const ${stack.name} = [${head.name}];`), ...chunks] : chunks
      })
  return `${parameters(head.name, site)} => ${body}`
}

/** Up to this many characters, the code that searches a stack is a noticeable part of a template's bytes. */
const smallSource = 2048

/**
 * A small template that never hands its stack on is emitted twice: for other templates, and with no stack at all for
 * JavaScript. A bundle keeps the one that it uses.
 */
const standsAlone = ({ template, unit, links, handsOnStack }: Module): boolean =>
  unit.source.length <= smallSource && !template.blocks && !template.stack?.open && !links.size && !handsOnStack

export function emitModule(analysis: Analysis): Emitted {
  const emitted: Emitted = { imports: [], statements: [], exports: new Map() }
  const module = createModule(analysis, emitted)
  const { template, target, variable } = module
  const [data, call] = [variable('data'), variable('call')]
  emitted.exports.set('default', variable('page'))
  if (target.entry !== 'default') emitted.exports.set(target.entry, variable(target.entry))

  const partial = template.stack && variable('partial')
  const open = partial && emitOpen(module)
  const render =
    partial && !standsAlone(module) ? `(${data}, ${call}) => ${partial}([${data}], ${call})` : emitClosed(module)
  const finished = target.finish(module, render)
  emitted.statements.push(...finished)
  if (partial) {
    emitted.statements.push(`const ${partial} = ${open};`)
    emitted.exports.set('partial', partial)
  }
  return emitted
}
