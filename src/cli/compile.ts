import { basename, dirname } from 'node:path'
import type { Mode } from '../compiler/settings.ts'
import { absolute, kindOf, real } from '../project/paths.ts'
import { Failure, UsageError, type Command } from './command.ts'
import { createGraph, type Compiled, type Graph } from './graph.ts'
import { openInputs } from './inputs.ts'
import { createOutput } from './output.ts'
import { count, distinct, isError, printDiagnostics, printWarningsBriefly } from './report.ts'
import { writeFiles } from './write.ts'

function toMode(name: string): Mode {
  if (name === 'string' || name === 'async' || name === 'stream') return name
  throw new UsageError(`--mode takes string, async or stream, not "${name}".`)
}

/** Node resolves imports from a module's real path, and the folder may not exist yet. */
const realFolder = (path: string): string =>
  kindOf(path) || dirname(path) === path ? real(path) : absolute(realFolder(dirname(path)), basename(path))

/** A plain module, unless the template or one of its partials awaits. */
function inDefaultMode(graph: Graph, file: string): Compiled {
  const plain = graph.get(file, 'string')
  const awaits = graph
    .reach([plain])
    .some(({ diagnostics }) => diagnostics.some(({ code }) => code === 'await-needs-async'))
  return awaits ? graph.get(file, 'async') : plain
}

export const compile: Command = {
  usage: '<files or folders> -o <dir>',
  about: 'Write an ES module and a source map for each template and its partials.',
  flags: {
    out: { short: 'o', takes: 'dir', about: 'The folder to write to' },
    mode: {
      takes: 'string|async|stream',
      about: 'What the modules return. Default: a string, or async if a template awaits',
    },
  },
  run(invocation) {
    const out = invocation.values('out').at(-1)
    if (!out) throw new UsageError('Name the folder to write to: -o <dir>.')
    if (kindOf(out) === 'file') throw new UsageError(`-o takes a folder, but ${out} is a file.`)
    const modes = invocation.values('mode').map(toMode)
    const inputs = openInputs(invocation)
    const graph = createGraph(inputs.project)
    const entries = inputs.paths.flatMap((path) => {
      const forms = modes.length ? modes.map((mode) => graph.get(real(path), mode)) : [inDefaultMode(graph, real(path))]
      return forms.map((template) => ({ path, template }))
    })
    const templates = graph.reach(entries.map(({ template }) => template))
    const diagnostics = distinct(templates.flatMap((template) => template.diagnostics))
    const errors = diagnostics.filter(isError)
    printWarningsBriefly(diagnostics.filter((diagnostic) => !isError(diagnostic)))
    printDiagnostics(errors)
    if (errors.length) throw new Failure(`Found ${count(errors.length, 'error')}. Nothing was written.`)

    const output = createOutput(realFolder(absolute(out)), inputs, graph)
    for (const { template, path } of entries) output.add(template, path)
    for (const template of templates) output.add(template)
    writeFiles(output.files)
    console.log(`Wrote ${count(output.files.size, 'file')} to ${out}.`)
    return 0
  },
}
