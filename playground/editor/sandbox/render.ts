import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { CompileResult } from 'unplugin-templates/compiler'
import runtime from 'unplugin-templates/runtime?raw'
import { failure, type Place, type Problem } from '../problem.ts'
import { openFrame } from './frame.ts'
import type { RenderJob, Report } from './messages.ts'
import worker from './worker-script.js?raw'

export interface Rendered {
  /** Absent after an error. */
  html?: string
  problems: Problem[]
}

const secondsToStart = 15
const secondsToRender = 2

let sandbox: Promise<HTMLIFrameElement> | undefined

/** Gives the last report that came in time. A new job ends the one before it. */
function run(frame: HTMLIFrameElement, job: RenderJob): Promise<Report | undefined> {
  const { port1, port2 } = new MessageChannel()
  return new Promise<Report | undefined>((resolve) => {
    let timer = setTimeout(() => resolve(undefined), secondsToStart * 1000)
    port1.onmessage = ({ data }: MessageEvent<Report>) => {
      clearTimeout(timer)
      if (data.type === 'started') timer = setTimeout(() => resolve(data), secondsToRender * 1000)
      else resolve(data)
    }
    frame.contentWindow?.postMessage(job, '*', [port2])
  }).finally(() => port1.close())
}

/** The innermost call of the stack that the source map knows. */
function placeOf(stack: string, moduleUrl: string, { map }: CompileResult): Place | undefined {
  const trace = new TraceMap(map)
  for (const rest of stack.split(moduleUrl).slice(1)) {
    const [, line, column] = /^:(\d+):(\d+)/.exec(rest) ?? []
    if (!line) continue
    const found = originalPositionFor(trace, { line: Number(line), column: Number(column) - 1 })
    if (found.line !== null) return { line: found.line, column: found.column + 1 }
  }
  return undefined
}

let latest: RenderJob | undefined

export async function render(module: CompileResult, json: string, signal: AbortSignal): Promise<Rendered> {
  sandbox ??= openFrame().catch((error: unknown) => {
    sandbox = undefined
    throw error
  })
  const frame = await sandbox
  signal.throwIfAborted()
  const job = (latest = { worker, runtime, code: module.code, json })
  const report = await run(frame, job)
  if (job === latest && (!report || report.type === 'started')) {
    // This ends the worker, and also replaces a frame whose process ran out of memory.
    frame.remove()
    sandbox = undefined
  }
  signal.throwIfAborted()

  switch (report?.type) {
    case 'rendered': {
      const { html, length } = report
      const text = `The result has ${length} characters. Only the first ${html.length} are shown.`
      return { html, problems: length > html.length ? [{ source: 'template', severity: 'warning', text }] : [] }
    }
    case 'threw':
      return {
        problems: [
          failure(`While rendering: ${report.message}`, { place: placeOf(report.stack, report.moduleUrl, module) }),
        ],
      }
    case 'started':
      return {
        problems: [
          failure(`Rendering was stopped after ${secondsToRender} seconds.`, {
            fix: 'Look for a loop that never ends.',
          }),
        ],
      }
    default:
      throw new Error('The sandbox did not answer. The next edit starts a new one.')
  }
}
