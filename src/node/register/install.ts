import Module from 'node:module'
import { messageOf } from '../../engine/message-of.ts'
import { OptionError } from '../../options/checks.ts'
import { checkOptions, type Options } from '../../options/project.ts'
import { createModules } from './modules.ts'
import { hookRequire } from './require-hook.ts'
import { registerSyncHooks } from './sync-hooks.ts'

const variable = 'UNPLUGIN_TEMPLATES_OPTIONS'

function readOptions(): Options {
  try {
    const options: Options = JSON.parse(process.env[variable]?.trim() || '{}')
    checkOptions(options)
    return options
  } catch (error) {
    throw new OptionError(`${variable} must hold the plugin's options as JSON. ${messageOf(error)}`)
  }
}

export function installHooks(): void {
  const options = readOptions()
  if (!registerSyncHooks(() => createModules(options)))
    Module.register('./async-hooks.js', import.meta.url, { data: options })
  hookRequire(options)
  // Stack traces then name the lines of a template, not those of the module that it became.
  process.setSourceMapsEnabled(true)
}
