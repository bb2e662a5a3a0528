import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { whereThrown } from '../../engine/error-location.ts'
import { messageOf } from '../../engine/message-of.ts'
import { isRecord, OptionError } from '../../options/checks.ts'
import { pluginName } from '../../project/module-ids.ts'
import { errorsOf, withoutStack } from '../faults.ts'

/** An error in the form that Vite prints and that its overlay shows. */
export interface Fault extends Error {
  plugin: string
  id?: unknown
  loc?: unknown
  frame?: unknown
}

type Located = Pick<Diagnostic, 'file' | 'line' | 'column' | 'frame'>

const toViteLocation = ({ file, line, column, frame }: Located): object => ({
  id: file,
  loc: { file, line, column: column - 1 },
  frame,
})

export const framesOf = (stack = ''): string[] => stack.match(/^ +at .*/gm) ?? []

/** Keeps the frames of `cause`, which lead to the user's code. */
export function causedBy(cause: unknown, message: string): Error {
  const frames = cause instanceof Error ? framesOf(cause.stack) : []
  return Object.assign(new Error(message), { stack: [`Error: ${message}`, ...frames].join('\n') })
}

export function toFault(error: unknown, path: string): Fault {
  const plugin = pluginName
  if (error instanceof OptionError) return Object.assign(withoutStack(error.message, error.name), { plugin })
  if (error instanceof TemplateError) {
    const errors = errorsOf(error)
    const message = errors.map((each) => each.message).join('\n')
    return Object.assign(withoutStack(message), { plugin }, toViteLocation(errors[0]))
  }
  const location = whereThrown(error)
  const message = messageOf(error)
    .replace(location?.frame ?? '', '')
    .trimEnd()
  // Vite gives the location itself where it could not read a module of helpers.
  const { id, loc, frame } = isRecord(error) ? error : {}
  const fault = causedBy(error, `The page ${path} could not be rendered: ${message}`)
  return Object.assign(fault, { plugin }, location ? toViteLocation(location) : loc ? { id, loc, frame } : {})
}
