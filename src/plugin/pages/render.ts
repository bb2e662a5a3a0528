import type { ResolvedConfig } from 'vite'
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import type { Settings } from '../../compiler/settings.ts'
import { messageOf } from '../../engine/message-of.ts'
import { run } from '../../engine/run.ts'
import { isRecord, isText, OptionError } from '../../options/checks.ts'
import type { PagesOptions } from '../../options/pages.ts'
import type { Options } from '../../options/project.ts'
import type { Dependencies } from '../../project/dependencies.ts'
import { layoutAskedBy } from '../../project/layouts/in-data.ts'
import { real } from '../../project/paths.ts'
import type { Request } from '../../project/request.ts'
import { createLazyProject, rememberAnswers, untilReady, type LoadContext } from '../loader.ts'
import type { EnvNames } from './env-names.ts'
import { causedBy } from './faults.ts'
import type { HelperRunner } from './helpers.ts'
import { createLinker } from './linker.ts'
import { rebaseUrls } from './rebase.ts'
import { findSite, type Page, type Site } from './site.ts'

/** What lasts as long as one configuration of Vite. */
export interface PagesSetup {
  options: Options
  pages: PagesOptions
  config: ResolvedConfig
  helpers: HelperRunner
  envNames: EnvNames
}

/** Reads each file once, so there is a new one for each build, and for each request to the dev server. */
export interface Renderer {
  site: Site
  render(page: Page, data: object, into: Dependencies): Promise<string>
  warnings: Diagnostic[]
}

export async function dataOf({ pages: { data }, config: { mode, env } }: PagesSetup, { path }: Page): Promise<object> {
  let given: unknown
  try {
    given = (await (typeof data === 'function' ? data(path, { mode, env }) : data)) ?? {}
  } catch (error) {
    throw causedBy(error, `The function \`pages.data\` threw: ${messageOf(error)}`)
  }
  if (typeof given === 'object' && given) return given
  throw new OptionError(`The function \`pages.data\` must give an object, but gave a ${typeof given} for ${path}.`)
}

/** What a template assigns to its data must not reach the next page. An instance of a class cannot be copied. */
const copyOf = (data: object): object =>
  Object.getPrototypeOf(data) === Object.prototype
    ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(data))
    : data

export function createRenderer(setup: PagesSetup, ask: LoadContext['resolve']): Renderer {
  const { options, config, helpers, envNames } = setup
  const project = createLazyProject(options, config.root)
  const site = findSite(setup.pages.files, config, project)
  const pageFiles = new Set([...site.pages.values()].map(({ source }) => real(source)))
  const development = config.command === 'serve' || config.mode === 'development'
  const resolve = rememberAnswers(ask)
  const warnings: Diagnostic[] = []

  const editText: Settings['editText'] = (text, at, file) =>
    rebaseUrls(text, at, { file, isPage: pageFiles.has(file), resolve: (name) => resolve(name, file) }, config)

  const requestWith = (dependencies: Dependencies, layout: Settings['layout']): Request => ({
    settings: { mode: 'async', development, assets: true, editText, layout },
    dependencies,
    specifier: (target) => target,
    resolve,
  })

  const link = createLinker({
    async compile(file, dependencies, layout) {
      const { unit, emitted } = await untilReady(() => project.compile(file, requestWith(dependencies, layout)))
      return { unit, emitted: { ...emitted, statements: emitted.statements.map(envNames.mark) } }
    },
    helpers: helpers.load,
    warn: (warning) => void warnings.push(warning),
  })

  return {
    site,
    warnings,
    async render(page, data, into) {
      const layout = options.layouts && layoutAskedBy(isRecord(data) ? data.layout : undefined)
      const instance = await link(real(page.source), into, layout)
      const locale = isRecord(data) && isText(data.locale) ? data.locale : undefined
      return envNames.hideUnmarked(await run('async', () => instance, copyOf(data), { locale }))
    },
  }
}
