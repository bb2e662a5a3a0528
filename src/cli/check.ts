import { real } from '../project/paths.ts'
import type { Command } from './command.ts'
import { createGraph } from './graph.ts'
import { openInputs } from './inputs.ts'
import { count, distinct, isError, printDiagnostics } from './report.ts'

export const check: Command = {
  usage: '<files or folders>',
  about: 'List every error and warning in templates and their partials.',
  flags: {},
  run(invocation) {
    const { project, paths } = openInputs(invocation)
    const graph = createGraph(project)
    // This mode allows `await`.
    const templates = graph.reach(paths.map((path) => graph.get(real(path), 'async')))
    const diagnostics = distinct(templates.flatMap((template) => template.diagnostics))
    const errors = diagnostics.filter(isError).length
    printDiagnostics(diagnostics)
    const found = diagnostics.length
      ? `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`
      : 'nothing to report'
    console.log(`Checked ${count(templates.length, 'template')}: ${found}.`)
    return errors ? 1 : 0
  },
}
