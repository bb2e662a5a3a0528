export interface RenderJob {
  /** The source of the worker, of the runtime and of the compiled template. */
  worker: string
  runtime: string
  code: string
  json: string
}

export type Report =
  | { type: 'started' }
  | { type: 'rendered'; html: string; length: number }
  | { type: 'threw'; message: string; stack: string; moduleUrl: string }
