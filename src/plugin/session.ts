import type { CompileResult } from '../compiler/compile.ts'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { groupWarnings } from '../compiler/diagnostics/group.ts'
import { extensionOf, extensions } from '../dialects/names.ts'
import { escapeRegExp } from '../named-host.ts'
import { parseId } from './ids.ts'
import { createLazyProject, loadTemplate, type LoadContext } from './loader.ts'
import { checkOptions, type Options } from './options.ts'
import type { Project } from './project.ts'

/** What one instance of the plugin holds, whichever bundler runs it. */
export interface Session {
  options: Options
  project: Project
  development: boolean
  /** Matches every id that may be a template. Simple enough for the engines of Go and Rust. */
  filter: RegExp
  setRoot(root: string): void
  isTemplate(id: string): boolean
  load(id: string, context: Omit<LoadContext, 'development'>): Promise<CompileResult>
  /** The warnings since the last call, one for each code. */
  takeWarnings(): Diagnostic[]
}

function createFilter({ dialects = {} }: Options): RegExp {
  const named = Object.keys(dialects).flatMap(
    (glob) =>
      /\.\{([\w.,]+)\}$/
        .exec(glob)?.[1]
        ?.split(',')
        .map((name) => `.${name}`) ?? extensionOf(glob),
  )
  if (!named.every((extension) => /^\.[\w.]+$/.test(extension))) return /^[^\0]/
  return new RegExp(`(?:${[...extensions.keys(), ...named].map(escapeRegExp).join('|')})(?:\\?.*)?$`, 'i')
}

export function createSession(options: Options = {}): Session {
  checkOptions(options)
  const warnings: Diagnostic[] = []
  const session: Session = {
    options,
    project: createLazyProject(options, process.cwd()),
    development: process.env.NODE_ENV === 'development',
    filter: createFilter(options),
    setRoot(root) {
      session.project = createLazyProject(options, root)
    },
    isTemplate(id) {
      const { file, isAsset } = parseId(id)
      return !isAsset && !id.startsWith('\0') && session.project.dialectOf(file) !== undefined
    },
    async load(id, context) {
      const result = await loadTemplate(session.project, parseId(id), { ...context, development: session.development })
      for (const warning of result.warnings) warnings.push(warning)
      return result
    },
    takeWarnings: () => groupWarnings(warnings.splice(0)),
  }
  return session
}
