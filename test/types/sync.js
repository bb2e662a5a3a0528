import { createLazyProject, untilReady } from '../../dist/src/plugin/loader.js'
import { syncTypes } from '../../dist/src/project/declarations/sync.js'

/** Syncs one project again and again, as a dev server does. */
export function syncer(root, options = {}) {
  const project = createLazyProject(options, root)
  return (folders = [root], resolve) => untilReady(() => syncTypes(project, folders, resolve))
}

export const sync = (root, options) => syncer(root, options)()
