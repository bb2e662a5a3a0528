import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { tokenizer, tokTypes } from 'acorn'
import type { Options } from '../../options/project.ts'
import { createFilter, parseId, pluginName, toId } from '../../project/module-ids.ts'
import { kindOf } from '../../project/paths.ts'
import { isJavaScript } from '../ownership.ts'
import { withoutStack } from '../faults.ts'
import { findTemplate, turnOf } from './rollup-hooks.ts'
import type { Context, Adapter, Loaded } from './rollup-types.ts'

interface Filtered<Handler> {
  filter: { id: RegExp }
  handler: Handler
}

export interface LastPlugin<Self> {
  name: string
  resolveId: Filtered<(this: Self, source: string, importer: string | undefined) => Promise<string | null>>
  load: Filtered<(this: Self, id: string) => string | null>
  transform: Filtered<(this: Self, code: string, id: string) => Promise<Loaded | null>>
  shouldTransformCachedModule(this: Self, module: { id: string }): true | null
}

/** Another plugin took our code for the template's text: our `export` statement is now inside a string. */
function isQuoted(ours: string, code: string): boolean {
  const compact = (text: string): string => text.replace(/[\s;]/g, '')
  const statement = compact(ours.slice(ours.lastIndexOf('\nexport ')))
  let [quoted, unquoted] = ['', '']
  try {
    for (const { type, start, end } of tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' })) {
      if (type === tokTypes.string || type === tokTypes.template) quoted += code.slice(start, end).replaceAll('\\n', '')
      else unquoted += code.slice(start, end)
    }
  } catch {
    return false
  }
  return compact(quoted).includes(statement) && !compact(unquoted).includes(statement)
}

const compiledTwice = (file: string): Error =>
  withoutStack(
    `${file}: Another plugin also compiles this template, and was given our code for it in place of its text. Keep that plugin off the file, or list the file in the \`exclude\` option of ${pluginName}.`,
  )

const editIsLost = (file: string): string =>
  `${file}: Another plugin edited the text of this template, which is compiled from its file, so the edit is lost. Name the file in the \`dialects\` option of ${pluginName}, and that plugin gets the compiled code to edit.`

const textOf = (file: string): string => readFileSync(file, 'utf8').replace(/^\uFEFF/, '')

/**
 * Stands after the user's other plugins. It compiles a template with a shared extension if none of them has, and checks
 * that none has compiled one of ours a second time.
 */
export function lastPlugin<Self extends Context>(options: Options, adapter: Adapter<Self>): LastPlugin<Self> {
  const filter = { id: createFilter(options) }
  const isLeftToUs = (context: Self, id: string): boolean =>
    turnOf(context, adapter.buildOf(context), id) === 'last' && kindOf(parseId(id).file) === 'file'

  return {
    name: `${pluginName}:last`,

    resolveId: {
      filter,
      async handler(source, importer) {
        if (!source.includes('?')) return null
        const template = await findTemplate(this, adapter.buildOf(this).session, source, importer)
        return template ? toId(template.file, template.query) : null
      },
    },

    // Only what the bundler cannot read by itself: Rollup knows no queries, and Rolldown no UTF-16.
    load: {
      filter,
      handler(id) {
        const { file, query } = parseId(id)
        return isLeftToUs(this, id) && (query || !isUtf8(readFileSync(file))) ? textOf(file) : null
      },
    },

    transform: {
      filter,
      async handler(code, id) {
        const build = adapter.buildOf(this)
        const { file } = parseId(id)
        const ours = build.compiledCode.get(id)
        build.compiledCode.delete(id)
        if (ours && ours !== code && isQuoted(ours, code)) throw compiledTwice(file)
        if (!isLeftToUs(this, id)) return null
        if (code.replace(/^\uFEFF/, '') !== textOf(file)) {
          if (isJavaScript(code)) return null
          this.warn(editIsLost(file))
        }
        return adapter.compile(this, build, id)
      },
    },

    // Rollup's cache knows a template's text, but not the options or the other files that its code depends on.
    shouldTransformCachedModule({ id }) {
      return isLeftToUs(this, id) || null
    },
  }
}
