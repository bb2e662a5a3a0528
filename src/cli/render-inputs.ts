import { fstatSync, statSync } from 'node:fs'
import { loadedDialect } from '../dialects/all.ts'
import { dialectsFor, withDialects } from '../node/dialect-of.ts'
import { findFile } from '../node/find-file.ts'
import { toList } from '../options/checks.ts'
import { findHelperSources } from '../project/helpers/sources.ts'
import { absolute, real } from '../project/paths.ts'
import { createProject } from '../project/project.ts'
import { createSelection } from '../project/selection.ts'
import { UsageError, type Invocation } from './command.ts'
import { createGraph } from './graph.ts'

/** Every file that a render may read, with what it is. A partial counts whether or not this data reaches it. */
function inputsOf(name: string, { options, dialect, values }: Invocation): Map<string, string> {
  const cwd = real(process.cwd())
  const selection = createSelection(options, cwd)
  const file = findFile(name, toList(options.root), selection, dialect)
  const project = createProject(withDialects(options, dialectsFor(file, selection, dialect)), cwd, loadedDialect)
  const graph = createGraph(project)
  const partials = graph.reach([graph.get(real(file), 'async')]).map((template) => template.file)
  const kinds: [string, Iterable<string>][] = [
    ['the input', graph.dependencies.files],
    ['the helpers in', findHelperSources(options, cwd)],
    ['the partial', partials],
    ['the data file', values('data').map((path) => absolute(path))],
    ['the template', [file]],
  ]
  return new Map(kinds.flatMap(([kind, paths]) => [...paths].map((path) => [real(path), kind])))
}

/** Refuses an output file that the render of the template `name` also reads. */
export function checkOutput(out: string, name: string, invocation: Invocation): void {
  const existing = statSync(out, { throwIfNoEntry: false, bigint: true })
  if (!existing?.isFile()) return
  const piped = invocation.values('data').includes('-') ? fstatSync(0, { bigint: true }) : undefined
  const isPiped = piped?.ino === existing.ino && piped.dev === existing.dev
  const kind = isPiped ? 'the data file' : inputsOf(name, invocation).get(real(absolute(out)))
  if (kind) throw new UsageError(`The output would replace ${kind} ${out}. Give -o another file.`)
}
