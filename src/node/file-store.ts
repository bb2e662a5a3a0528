import { createRequire } from 'node:module'
import { dirname, relative } from 'node:path'
import type { Host } from '../compiler/dialect.ts'
import { loadedDialect } from '../dialects/all.ts'
import type { Store } from '../engine/store.ts'
import { OptionError, toList } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import { readTemplate } from '../project/decode.ts'
import { splitGlob, withoutNegations } from '../project/globs.ts'
import { absolute, isInside, real, slash } from '../project/paths.ts'
import { createProject } from '../project/project.ts'
import type { HelperLoader } from './helpers/load.ts'
import { resolvePackage } from '../project/packages.ts'

/** The folders that data may choose partials from. With no `root` there are no views to stay in. */
function viewsOf({ root, partials }: Options, cwd: string): string[] {
  const roots = toList(root).map((folder) => real(absolute(cwd, folder)))
  return roots.length ? [...roots, ...withoutNegations(toList(partials)).map((glob) => splitGlob(glob, cwd).base)] : []
}

/** Keeps the partials that data may choose inside the views. Ids are real paths, so no symbolic link leads out. */
function confineToViews(host: Host, views: string[], file: string | undefined): Host {
  if (!views.length) return host
  // A template that lives apart from the views, as one in a package does, keeps the choice of its own neighbours.
  const ownFolder = file && !views.some((view) => isInside(dirname(file), view)) ? [dirname(file)] : []
  const isAllowed = (id: string): boolean => [...views, ...ownFolder].some((folder) => isInside(folder, id))
  return { ...host, match: (pattern) => new Map([...host.match(pattern)].filter(([, { id }]) => isAllowed(id))) }
}

export function createFileStore(options: Options, cwd: string, loadHelpers: HelperLoader): Store {
  const project = createProject(options, cwd, loadedDialect)
  const views = viewsOf(options, cwd)
  const helperFiles = new Set<string>()
  return {
    read(file) {
      const choice = project.dialectOf(file)
      if (!choice) throw new OptionError(`${file} is not taken in as a template. Check the option \`exclude\`.`)
      return { name: file, text: readTemplate(file), choice }
    },
    open({ name, text, choice }, isStored, settings, wrap) {
      const file = isStored ? name : undefined
      const opened = project.open(text, choice, file, {
        settings,
        specifier: (target) => target,
        resolve: resolvePackage,
        host: (host) => wrap(confineToViews(host, views, file)),
      })
      const { helpers, chunkHelpers = [] } = opened.unit.settings
      for (const [, { from }] of [...helpers, ...chunkHelpers]) helperFiles.add(from)
      return opened
    },
    helpers: (from) => (helperFiles.has(from) ? loadHelpers(from) : undefined),
    require: (name, file) => createRequire(absolute(cwd, file))(name),
    label: (file) => slash(relative(cwd, file)),
    refresh: project.refresh,
  }
}
