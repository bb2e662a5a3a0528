import type { Compiled, CompileJob } from './compile-worker.ts'
import { connect } from './jobs.ts'
import type { Bundle } from './measure-worker.ts'

// Two workers, so that a result never waits for the minifier.

export const compile = connect<CompileJob, Compiled>(
  new Worker(new URL('./compile-worker.ts', import.meta.url), { type: 'module' }),
)

export const measure = connect<string, Bundle>(
  new Worker(new URL('./measure-worker.ts', import.meta.url), { type: 'module' }),
)
