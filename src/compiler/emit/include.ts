import type { PartialFile } from '../dialect.ts'
import { context } from '../ir/build.ts'
import type { Include } from '../ir/nodes.ts'
import type { Link } from '../link/partials.ts'
import { withBlocks } from './blocks.ts'
import { at, object, property } from './code.ts'
import { emitExpression, emitOperand } from './expression.ts'
import { marginArguments } from './margins.ts'
import { nameOfFile } from './names.ts'
import { dataInView, lentTo } from './script/data.ts'
import { value, type Segment } from './segments.ts'
import { invoke, read, taskOf, type Site } from './site.ts'

function importPartial({ module }: Site, file: PartialFile, name: string): string {
  const owner = file.isSelf ? module : module.embedded.get(file.id)
  if (owner) return owner.variable(name === 'default' ? 'page' : name)
  const hint = nameOfFile(file.specifier)
  return module.imported(file.specifier + module.target.query, name, hint)
}

/** Gives a function of plain data the parameters that partials have in this template. */
function adapt(site: Site, render: (args: string) => string): string {
  const { names, template } = site.module
  return names.borrowAll([template.stack ? 'stack' : 'data', 'call'], ([first = '', call]) => {
    const data = template.stack ? invoke(site, 'view', first) : first
    return `(${first}, ${call}) => ${render(`${data}, ${call}`)}`
  })
}

function emitTable(site: Site, link: Link & { type: 'chosen' }): string {
  const { module } = site
  const { target, template } = module
  const emitPartial = (file: PartialFile): string => {
    if (!template.stack) return importPartial(site, file, target.entry)
    if (file.sharesStack) return importPartial(site, file, 'partial')
    return adapt(site, (args) => `${importPartial(site, file, target.entry)}(${args})`)
  }
  const entries = [...link.files].map(([key, file]) => property(key, emitPartial(file)))
  // Filled at the first render, since a partial that includes this file may not be loaded before it.
  return entries.length
    ? `${module.constant(entries.join(), 'partials', (variable) => `let ${variable};`)} ??= ${object(entries)}`
    : '{}'
}

function emitChoice(site: Site, { isOptional }: Include, link: Link & { type: 'chosen' }, name: string): string {
  const { module } = site
  const { target, template } = module
  const table = emitTable(site, link)
  const choose = isOptional ? 'chooseIfKnown' : 'choose'
  if (!link.open || !(template.stack || target.waits)) return invoke(site, choose, table, name)
  const adopt = module.names.borrow('imported', (imported) => {
    const render = (args: string): string =>
      target.waits
        ? invoke(site, 'printPending', taskOf(site), `${imported}(${args})`, 'String')
        : `${imported}(${args})`
    return `(${imported}) => ${adapt(site, render)}`
  })
  return invoke(site, choose, table, name, adopt)
}

function emitCall(site: Site, node: Include, link: Link, name: string, stack: string | undefined): string {
  const given = node.blocks ? withBlocks(site, node.blocks) : read(site.call)
  const call = link.type === 'fixed' && link.isolated ? invoke(site, 'withoutBlocks', given) : given
  const file = link.type === 'fixed' ? link.file : undefined
  const takesStack = stack !== undefined && (!file || file.sharesStack)
  const callee =
    link.type === 'fixed'
      ? importPartial(site, link.file, takesStack ? 'partial' : site.module.target.entry)
      : emitChoice(site, node, link, name)
  const first = stack === undefined ? dataInView(site, node) : takesStack ? stack : invoke(site, 'view', stack)
  const margins = takesStack ? marginArguments(site, node.margins) : []
  return `${at(node.start)}${lentTo(site, node, callee)}(${[first, call, ...margins].join(', ')})`
}

export function emitInclude(site: Site, node: Include): Segment[] {
  const { links, target, template } = site.module
  const link = links.get(node)
  if (!link || (node.isOptional && link.type === 'chosen' && !link.open && !link.files.size)) return []
  if (node.given) {
    const printed = link.type === 'fixed' ? importPartial(site, link.file, target.entry) : `(${emitTable(site, link)})`
    return [value(at(node.start) + emitExpression({ ...site, printed }, node.given.format), true)]
  }
  const name = link.type === 'fixed' ? { code: '', pending: false } : emitOperand(site, node.name)
  if (!template.stack) return [value(emitCall(site, node, link, name.code, undefined), true)]
  return target.when(site, name, (chosen, named) => {
    const stack = emitOperand(named, node.stack ?? context('stack'))
    return target.when(named, stack, (code, here) => [value(emitCall(here, node, link, chosen, code), true)])
  })
}
