import type { Analysis } from '../analyze.ts'
import type { Expression, Template } from '../ir.ts'
import { expressionsOf, operandsOf, walk } from '../walk.ts'
import { withBlocks } from './blocks.ts'
import { inFunction, newFrame, prologue, type Chunk } from './chunks.ts'
import { createNames } from './names.ts'
import { emitNodes } from './node.ts'
import { declareHead, withUnknownStack } from './scope.ts'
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
  const known = new Map<string, string>()
  const once = (key: string, hint: string, declare?: (name: string) => void): string => {
    const existing = known.get(key)
    if (existing) return existing
    const name = names.claim(hint)
    known.set(key, name)
    declare?.(name)
    return name
  }
  const imported: Module['imported'] = (from, name, hint = name) =>
    once(`import ${name} ${from}`, hint, (local) => emitted.imports.push({ from, name, local }))
  return {
    ...analysis,
    names,
    target: unit.settings.mode === 'string' ? stringTarget : streamTarget,
    variable: (job) => once(`variable ${job}`, job),
    runtime: (name) => imported(runtimeSpecifier, name),
    imported,
    constant: (key, hint, declare) => once(`constant ${key}`, hint, (name) => emitted.statements.push(declare(name))),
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
    const body = inFunction(site, (inner) => declareHead(inner, emitRootChunks(inner)))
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
function standsAlone({ body, blocks, stack }: Template, source: string): boolean {
  if (source.length > smallSource || blocks || stack?.open) return false
  const holdsBody = (expression: Expression): boolean =>
    expression.type === 'Body' || operandsOf(expression).some(holdsBody)
  let alone = true
  walk(body, (node) => {
    alone &&= node.type !== 'Include' && node.type !== 'Slot' && !expressionsOf(node).some(holdsBody)
  })
  return alone
}

export function emitModule(analysis: Analysis): Emitted {
  const emitted: Emitted = { imports: [], statements: [], exports: new Map() }
  const module = createModule(analysis, emitted)
  const { template, target, unit, variable } = module
  const [data, call] = [variable('data'), variable('call')]
  emitted.exports.set('default', variable('page'))
  if (target.entry !== 'default') emitted.exports.set(target.entry, variable(target.entry))

  let render: string | undefined
  if (template.stack) {
    const partial = variable('partial')
    const open = emitOpen(module)
    emitted.statements.push(`const ${partial} = ${open};`)
    emitted.exports.set('partial', partial)
    if (!standsAlone(template, unit.source)) render = `(${data}, ${call}) => ${partial}([${data}], ${call})`
  }
  const finished = target.finish(module, render ?? emitClosed(module))
  emitted.statements.push(...finished)
  return emitted
}
