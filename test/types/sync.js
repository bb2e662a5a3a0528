import { createLazyProject, untilReady } from '../../src/plugin/loader.ts'
import { syncTypes } from '../../src/project/declarations/sync.ts'

/** Syncs one project again and again, as a dev server does. */
export function syncer(root, options = {}) {
  const project = createLazyProject(options, root)
  return (folders = [root], resolve) => untilReady(() => syncTypes(project, folders, resolve))
}

export const sync = (root, options) => syncer(root, options)()
