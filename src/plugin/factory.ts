import { checkOptions, type Options } from '../options/project.ts'

/** What a bundler's entry exports. */
export interface Factory<Plugin> {
  (options?: Options): Plugin
  /** The function itself. `require()` of an entry gives the function, and `require().default` works too. */
  default: (options?: Options) => Plugin
}

export function createFactory<Plugin>(create: (options: Options) => Plugin): Factory<Plugin> {
  function templates(options: Options = {}): Plugin {
    checkOptions(options)
    return create(options)
  }
  return Object.assign(templates, { default: templates })
}
