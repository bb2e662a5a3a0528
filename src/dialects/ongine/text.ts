import { context as part, literal, operation, print } from '../../compiler/ir/build.ts'
import type { Lookup } from '../../compiler/ir/expressions.ts'
import type { Print } from '../../compiler/ir/nodes.ts'
import { locationText } from '../shared/messages.ts'
import { call } from '../shared/runtime.ts'
import { spanIn, type Context } from './context.ts'
import { findMolds, spanInFile, type Mold, type Passage } from './molds.ts'
import { js, startLine, write, writeText } from './output.ts'
import { callCode } from './values.ts'

/** The check of `strict` for a mold in another file, which the emitter would give the template's own file and line. */
function strictFormat({ file, compilation }: Context, offset: number, path: string): Pick<Print, 'format' | 'fitted'> {
  const value = call('required', part('printed'), literal(path), literal(locationText(file.label, file.report, offset)))
  return {
    format: compilation.unit.settings.escape ? call('escape', value) : operation('??', value, literal('')),
    fitted: (fit) => ({ format: call('escape', fit(value)) }),
  }
}

function printMold(context: Context, passage: Passage, mold: Mold): Print {
  const span = spanInFile(passage, mold)
  const inTemplate = spanIn(context, span)
  if (!mold.path) {
    const code = callCode(context, passage, mold)
    return print(inTemplate, js(context, { ...span, start: passage.locate(mold.origin) }, code), true)
  }
  const local = context.variables.get(mold.path[0] ?? '')
  const nested: Lookup = {
    type: 'Lookup',
    ...inTemplate,
    from: local ? js(context, span, local) : 'head',
    path: mold.path.slice(local ? 1 : 0),
    functions: 'keep',
  }
  const value = local || mold.path.length < 2 ? nested : operation('??', { ...nested, path: [mold.code] }, nested)
  return context.anchor && context.compilation.unit.settings.strict
    ? { ...print(inTemplate, value, true), path: '', ...strictFormat(context, span.start, mold.code) }
    : { ...print(inTemplate, value, true), path: mold.code }
}

/** `encode` is for the text around the molds. */
export function writeFilled(context: Context, passage: Passage, encode = (text: string): string => text): void {
  let from = 0
  const writeUpTo = (end: number): void =>
    writeText(context, { start: passage.locate(from), end: passage.end }, encode(passage.text.slice(from, end)))
  for (const mold of findMolds(context, passage)) {
    writeUpTo(mold.start)
    write(context, printMold(context, passage, mold))
    from = mold.end
  }
  writeUpTo(passage.text.length)
}

export function lowerText(context: Context, passage: Passage): void {
  if (!passage.text) return
  startLine(context, passage)
  writeFilled(context, passage)
}
