import { compile, measure } from './build/index.ts'
import { checkData } from './check-data.ts'
import { filenameOf, type Draft } from './dialects.ts'
import { showBundle, showModule, showResult } from './outputs.ts'
import { failure, type Problem } from './problem.ts'
import { render } from './sandbox/render.ts'
import type { Settings } from './settings.ts'

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Compiles, measures and renders, and shows each outcome as it comes. Once aborted, it shows nothing more. */
export async function refresh({ template, data }: Draft, settings: Settings, signal: AbortSignal): Promise<Problem[]> {
  const problems = checkData(data)
  const hasData = !problems.length
  let code: string | undefined
  let html: string | undefined
  try {
    const options = { ...settings, filename: filenameOf(settings.dialect) }
    const { module, problems: found } = await compile({ source: template, options }, signal)
    problems.unshift(...found)
    code = module?.code
    showModule(code)
    if (module)
      measure(module.code, signal).then(showBundle, (error: unknown) => {
        if (!signal.aborted) showBundle(`The size could not be measured. ${reasonOf(error)}`)
      })
    if (module && hasData) {
      const rendered = await render(module, data, signal)
      html = rendered.html
      problems.unshift(...rendered.problems)
    }
  } catch (error) {
    if (signal.aborted) return []
    if (code === undefined) showModule(undefined)
    problems.unshift(failure(reasonOf(error)))
  }
  showResult(html)
  return problems
}
