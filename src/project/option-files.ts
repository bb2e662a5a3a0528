import type { Settings } from '../compiler/settings.ts'
import { extensionOf } from '../dialects/table.ts'
import { OptionError, toList } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import type { Dependencies } from './dependencies.ts'
import { canEmbed } from './embed.ts'
import { expandAll, matchesNothing, withoutNegations } from './globs.ts'
import { withChunkMethods } from './helpers/chunk-methods.ts'
import { readHelpers, type Helper } from './helpers/list.ts'
import { readLocales } from './locale-files.ts'
import { absolute, kindOf, real } from './paths.ts'
import { spells, type Selection } from './selection.ts'

/** What the options name on disk. It is the same for every template, so it is read once until the next refresh. */
export interface OptionFiles {
  roots: string[]
  /** The files that the `partials` option offers under each name. */
  offered: Map<string, string[]>
  /** Their real paths, under the `layouts` option. */
  offeredFiles: Set<string>
  helpers: Map<string, Helper>
  chunkHelpers: Map<string, Helper> | undefined
  locales: Settings['locales']
  /** A glob of `escape` that matches no file. A mistyped one would turn escaping off without a word. */
  strayEscape: string | undefined
  dependencies: Dependencies
}

function findOffered(
  options: Options,
  cwd: string,
  selection: Selection,
  dependencies: Dependencies,
): Map<string, string[]> {
  const offered = new Map<string, string[]>()
  const globs = withoutNegations(toList(options.partials))
  for (const { base, paths } of expandAll(toList(options.partials), cwd)) {
    dependencies.trees.add(base)
    // `icons/*.svg` asks for files that are no templates. `views/**` does not.
    const isSpelt = (path: string): boolean => canEmbed(path) && globs.some((glob) => spells(glob, path))
    for (const path of paths.filter((name) => selection.dialectOf(`${base}/${name}`) || isSpelt(name))) {
      const name = path.slice(0, path.length - extensionOf(path).length).normalize()
      offered.set(name, [...(offered.get(name) ?? []), `${base}/${path}`])
    }
  }
  // hbs, whose apps the `layouts` option is for, calls the partial `side-bar.hbs` by the name `side_bar`.
  for (const [name, paths] of options.layouts ? offered : []) {
    const renamed = name.replace(/[- ]/g, '_')
    if (!offered.has(renamed)) offered.set(renamed, paths)
  }
  return offered
}

export function readOptionFiles(
  options: Options,
  cwd: string,
  selection: Selection,
  dependencies: Dependencies,
): OptionFiles {
  const roots = toList(options.root).map((root) => real(absolute(cwd, root)))
  const absent = roots.find((root) => kindOf(root) !== 'folder')
  if (absent) throw new OptionError(`The option \`root\` names ${absent}, which is not a folder.`)
  const offered = findOffered(options, cwd, selection, dependencies)
  const { chunks } = options.dust ?? {}
  return {
    roots,
    offered,
    offeredFiles: new Set(options.layouts && [...offered.values()].flat().map(real)),
    dependencies,
    strayEscape:
      typeof options.escape === 'boolean'
        ? undefined
        : withoutNegations(toList(options.escape)).find((glob) => matchesNothing(glob, cwd)),
    helpers: readHelpers(toList(options.helpers), cwd, 'helpers', dependencies),
    chunkHelpers: chunks
      ? withChunkMethods(readHelpers(chunks === true ? [] : toList(chunks), cwd, 'dust.chunks', dependencies))
      : undefined,
    locales: options.locales === undefined ? undefined : readLocales(toList(options.locales), cwd, dependencies),
  }
}
