import { register } from 'node:module'
import { OptionError } from '../options/checks.ts'
import { checkOptions } from '../options/project.ts'

const variable = 'UNPLUGIN_TEMPLATES_OPTIONS'

function readOptions(): unknown {
  try {
    const options: unknown = JSON.parse(process.env[variable]?.trim() || '{}')
    checkOptions(options)
    return options
  } catch (error) {
    const reason = error instanceof Error ? error.message : error
    throw new OptionError(`${variable} must hold the plugin's options as JSON. ${reason}`)
  }
}

export function installHooks(): void {
  register('./hooks.js', import.meta.url, { data: readOptions() })
  // Stack traces then name the lines of a template, not those of the module that it became.
  process.setSourceMapsEnabled(true)
}
