#!/usr/bin/env node
import { createRequire } from 'node:module'
import { TemplateError } from '../compiler/diagnostics/diagnostic.ts'
import { OptionError } from '../options/checks.ts'
import { toInvocation, unknownName } from './arguments.ts'
import { check } from './check.ts'
import { Failure, UsageError, type Command } from './command.ts'
import { compile } from './compile.ts'
import { help } from './help.ts'
import { render } from './render.ts'
import { printDiagnostics } from './report.ts'
import { types } from './types.ts'

const commands = new Map<string, Command>([
  ['render', render],
  ['compile', compile],
  ['check', check],
  ['types', types],
])

async function main(args: string[]): Promise<number> {
  const [name = '', ...rest] = args
  const command = commands.get(name)
  const has = (...flags: string[]): boolean => args.some((arg) => flags.includes(arg))
  if (has('--version', '-v')) console.log(createRequire(import.meta.url)('unplugin-templates/package.json').version)
  else if (has('--help', '-h') || name === 'help') console.log(help(command ? [[name, command]] : [...commands]))
  else if (command) return command.run(toInvocation(command, rest))
  else if (name && !name.startsWith('-')) throw unknownName('command', name, [...commands.keys()])
  else throw new UsageError(`Name a command first: ${[...commands.keys()].join(', ')}.\n\n${help([...commands])}`)
  return 0
}

/** Prints the error, and gives the exit code. */
function explain(error: unknown): number {
  // What has a code comes from the system, such as a file that may not be read.
  const isExpected =
    error instanceof Failure || error instanceof OptionError || (error instanceof Error && 'code' in error)
  if (error instanceof TemplateError) printDiagnostics(error.diagnostics)
  else console.error(isExpected ? error.message : error)
  return error instanceof UsageError ? 2 : 1
}

// A reader such as `head` may leave early. The command goes on, since its exit code is still wanted.
process.stdout.on('error', (error) => error.code === 'EPIPE' || process.exit(explain(error)))
process.stderr.on('error', () => {})
process.exitCode = await main(process.argv.slice(2)).catch(explain)
