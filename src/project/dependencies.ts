/** What a compilation looked at, besides the template itself. A change to any of it may change the result. */
export interface Dependencies {
  /** Files that were read. */
  files: Set<string>
  /** Folders that were searched for a partial, whether or not they exist. Only their own entries matter. */
  folders: Set<string>
  /** The fixed parts of globs. Entries at any depth matter. */
  trees: Set<string>
}

export const noDependencies = (): Dependencies => ({ files: new Set(), folders: new Set(), trees: new Set() })

export function addDependencies(to: Dependencies, from: Dependencies): void {
  for (const kind of ['files', 'folders', 'trees'] as const) for (const path of from[kind]) to[kind].add(path)
}
