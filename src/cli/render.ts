import { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { messageOf } from '../engine/message-of.ts'
import { createEngine } from '../node/create.ts'
import { OptionError } from '../options/checks.ts'
import { absolute } from '../project/paths.ts'
import { Failure, UsageError, type Command } from './command.ts'
import { gatherData } from './data.ts'
import { checkOutput } from './render-inputs.ts'
import { printWarningsBriefly } from './report.ts'
import { writeFiles } from './write.ts'

export const render: Command = {
  usage: '<file> [key=value ...] [--data file.json|-] [-o out]',
  about: 'Render a template. A key may be dotted, and its value is text.',
  flags: {
    data: { short: 'd', takes: 'file.json|-', about: 'Read the data from a file, or from standard input' },
    out: { short: 'o', takes: 'file', about: 'Write to a file, not to standard output' },
    locale: { takes: 'tag', about: 'The locale of this render' },
  },
  async run(invocation) {
    const { positionals, options, dialect, values } = invocation
    const [file, ...pairs] = positionals
    if (!file) throw new UsageError('Name the template to render: unplugin-templates render <file>.')
    const out = values('out').at(-1) ?? '-'
    // Renaming a file over /dev/stdout would replace the file that the shell appends to.
    const toStdout = out === '-' || out === '/dev/stdout'
    if (!toStdout) checkOutput(out, file, invocation)
    const data = await gatherData(values('data'), pairs)
    const warnings: Diagnostic[] = []
    const engine = createEngine({ ...options, onWarning: (warning) => warnings.push(warning) })
    const text = await engine
      .renderFileAsync(file, data, { dialect, locale: values('locale').at(-1) })
      .finally(() => printWarningsBriefly(warnings))
      .catch((error: unknown) => {
        if (error instanceof TemplateError || error instanceof OptionError) throw error
        throw new Failure(`Cannot render ${file}: ${messageOf(error)}`)
      })
    if (toStdout) process.stdout.write(text)
    else writeFiles(new Map([[absolute(out), text]]))
    return 0
  },
}
