import type { SourceMap } from '../../compiler/compile.ts'
import type { Session } from '../session.ts'
import type { BuildWatcher } from '../watch/build-watcher.ts'

export interface Log {
  message: string
  plugin: string
  pluginCode: string
  id: string
  loc: { file: string; line: number; column: number }
  frame: string
}

/** As much of a plugin's context as Rollup, Rolldown and Vite have in common, and we use. */
export interface Context {
  meta: { watchMode: boolean }
  resolve(source: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>
  getModuleInfo?(id: string): { id: string; attributes?: Record<string, string> } | null
  addWatchFile(file: string): void
  warn(log: Log | string): void
}

export interface Loaded {
  code: string
  map?: SourceMap
  moduleSideEffects: false
  moduleType: 'js'
}

/** The state of one build, or of one dev server. */
export interface Build {
  session: Session
  watcher: BuildWatcher
  /** The code of each template, from when it is loaded until it reaches the last plugin. */
  compiledCode: Map<string, string>
  hasLastPlugin?: boolean
  /** The bundler's own options say what this file is. */
  isConfigured?(file: string): boolean
}

/** What Rollup, Rolldown and Vite each do in their own way. */
export interface Adapter<Self> {
  buildOf(context: Self): Build
  /** `null` if the bundler may not read the file. */
  compile(context: Self, build: Build, id: string): Promise<Loaded | null>
}
