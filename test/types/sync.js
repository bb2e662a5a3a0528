import { createLazyProject, untilReady } from '../../dist/src/plugin/loader.js'
import { syncTypes } from '../../dist/src/plugin/types/sync.js'

export function sync(root, options = {}, folders = [root], resolve) {
  const project = createLazyProject(options, root)
  return untilReady(() => syncTypes(project, folders, resolve))
}
