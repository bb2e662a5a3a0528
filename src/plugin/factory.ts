import { OptionError } from '../options/checks.ts'
import { checkOptions, type Options } from '../options/project.ts'

/** What a bundler's entry exports. */
export interface Factory<Plugin> {
  (options?: Options): Plugin
  /** The function itself. `require()` of an entry gives the function, and `require().default` works too. */
  default: (options?: Options) => Plugin
}

export function createFactory<Plugin>(
  create: (options: Options) => Plugin,
  { hasPages = false } = {},
): Factory<Plugin> {
  function templates(options: Options = {}): Plugin {
    checkOptions(options)
    if (options.pages && !hasPages)
      throw new OptionError(
        'The option `pages` works only with "unplugin-templates/vite". In webpack and Rspack, give a template to html-webpack-plugin; elsewhere, render it with "unplugin-templates/node".',
      )
    return create(options)
  }
  return Object.assign(templates, { default: templates })
}
