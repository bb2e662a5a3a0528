import type { DialectName } from '../dialects/table.ts'
import type { Options } from '../options/project.ts'

export interface Flag {
  /** What the flag takes, as the help shows it. Without it, the flag is a switch. */
  takes?: string
  short?: string
  about: string
}

export interface Invocation {
  positionals: string[]
  /** The plugin's options, checked. */
  options: Options
  dialect: DialectName | undefined
  /** Every value that one of the command's own flags was given. */
  values(flag: string): string[]
}

export interface Command {
  /** What follows the command's name. */
  usage: string
  about: string
  flags: Record<string, Flag>
  /** Gives the exit code. */
  run(invocation: Invocation): number | Promise<number>
}

/** A fault of the user's, shown with no stack trace. */
export class Failure extends Error {}

/** A command line that makes no sense. */
export class UsageError extends Failure {}
