// An ongine template is JSON, and this folder uses the original's words for its parts. A mold is a `{{name}}` in a string,
// and a filler is the value that goes there. An inlay is a partial. A wrap is a layout, whose wrap node marks where the
// page goes.
import type { Dialect, Unit } from '../../compiler/dialect.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { Context } from './context.ts'
import { fileOf, isInlay, parseFile } from './files.ts'
import { lowerRoot } from './node.ts'
import { optionsOf, withDefaults } from './options.ts'
import { createOutput, writeText } from './output.ts'
import { dataName } from './values.ts'
import { findWrapNode, lowerWrapped } from './wrap.ts'

function rootContext(unit: Unit): Context {
  const { source, report, settings } = unit
  const file = fileOf(settings.filename, settings.label, source, report)
  const options = withDefaults(settings.dialectOptions.ongine ?? {})
  return {
    compilation: { unit, defaults: options, partials: new Map(), size: 0 },
    output: createOutput(),
    file,
    chain: [file],
    options,
    variables: new Map(),
    nesting: 0,
    depth: 0,
    conditional: false,
  }
}

function parse(unit: Unit): Node[] {
  const context = rootContext(unit)
  const root = parseFile(context.file)
  // A module cannot tell who imports it, so an inlay is known by its folder and a wrap by its wrap node.
  if (isInlay(context.compilation, context.file.id) || findWrapNode(root)) lowerRoot(context, root)
  else {
    const options = root?.kind === 'object' ? optionsOf(context, root) : context.options
    writeText(context, { start: 0, end: 0 }, options.doctype === true ? '<!DOCTYPE HTML>' : options.doctype || '')
    lowerWrapped(context, options, root)
  }
  return context.output.nodes
}

export const ongine: Dialect = {
  extensions: ['.ongine', '.ongine.json'],
  parse: (unit) => ({
    script: { dataNames: [dataName], trustsLiterals: false, listSeparator: ',' },
    body: parse(unit),
  }),
}
