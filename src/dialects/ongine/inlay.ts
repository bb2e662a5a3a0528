import { literal } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Include, Span } from '../../compiler/ir/nodes.ts'
import type { JsonObject } from '../shared/json.ts'
import { spanIn, type Context, type File } from './context.ts'
import { requireString, reject, valueOf, type JsonString } from './fields.ts'
import { enter, failMissing, findFile, isInlay, parseFile, pathIn } from './files.ts'
import { findMolds, passageOf } from './molds.ts'
import { lowerRoot } from './node.ts'
import { js, startLine, write } from './output.ts'
import { lowerText } from './text.ts'
import { stringCode } from './values.ts'

/** The options of a node that also hold in the inlays below it. */
const inherited = ['alias', 'extension', 'inlays', 'indentation'] as const

/** Where an inlay is compiled into its page and not imported, for messages. */
const inPlace = 'under `pretty`, below a node with options, or outside the folder of inlays'

/** An inlay's own module is compiled with the default options and no indentation, so it will do only where those hold. */
const canImport = ({ options, compilation: { defaults }, depth, wrapped }: Context): boolean =>
  !options.pretty &&
  !defaults.pretty &&
  !depth &&
  !wrapped?.isInInlay &&
  inherited.every((key) => JSON.stringify(options[key]) === JSON.stringify(defaults[key]))

function writeImport(context: Context, span: Span, name: Expression): void {
  const entries = [...context.variables].map(([key, local]): [string, Expression] => [key, js(context, span, local)])
  const extras: Include['extras'] = entries.length ? [{ type: 'Dictionary', entries, lazy: true }] : []
  startLine(context, span)
  write(context, { type: 'Include', ...spanIn(context, span), name, extras })
}

function lowerChosen(context: Context, name: JsonString, isRaw: boolean): void {
  const { inlays, extension } = context.options
  if (isRaw || !canImport(context) || /^\.|^\//.test(inlays)) {
    const problem = `Data cannot choose an inlay that is raw, or ${inPlace}.`
    reject(context, name, problem, 'Use a switch node with one inlay in each case.')
  }
  const [before, after] = [`${inlays}/`, extension && `.${extension}`].map((text) => JSON.stringify(text))
  writeImport(
    context,
    name,
    js(context, name, `${before} + ${stringCode(context, passageOf(context, name))} + ${after}`),
  )
}

function lowerRaw(context: Context, span: Span, file: File): void {
  const text = file.source.replace(/\r?\n$/, '')
  lowerText(enter(context, span, file), { start: 0, end: text.length, text, locate: (index) => index })
}

function lowerInPlace(context: Context, span: Span, file: File): void {
  const first = context.chain.findIndex(({ id }) => id === file.id)
  if (first >= 0) {
    const cycle = [...context.chain.slice(first), file].map(({ label }) => label).join(' -> ')
    const fix = `An inlay can hold itself only under a condition, and not ${inPlace}.`
    reject(context, span, `These files include each other: ${cycle}.`, fix)
  }
  lowerRoot(enter(context, span, file), parseFile(file))
}

export function lowerInlay(context: Context, node: JsonObject): void {
  const { compilation, options } = context
  const name = requireString(context, node, 'name', '"footer"')
  const raw = node.fields.get('raw')
  if (raw && typeof valueOf(raw) !== 'boolean') reject(context, raw, '"raw" must be a boolean.', 'Write true or false.')
  const isRaw = valueOf(raw) === true
  if (findMolds(context, passageOf(context, name)).length) return lowerChosen(context, name, isRaw)

  const found = findFile(context, options.inlays, name.value)
  const path = found?.name ?? pathIn(options.inlays, name.value, options.extension)
  if (!found?.file) {
    const isFault = found ? isRaw : compilation.unit.settings.missing === 'error'
    return isFault ? failMissing(context, name, path) : writeImport(context, name, literal(path))
  }
  if (isRaw) return lowerRaw(context, name, found.file)
  const isImported =
    !found.isForeign &&
    (!found.sharesStack || (canImport(context) && isInlay(compilation, found.file.id) && !found.file.mayBePretty))
  if (isImported) writeImport(context, name, literal(path))
  else lowerInPlace(context, name, found.file)
}
