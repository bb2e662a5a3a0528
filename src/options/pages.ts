import { expecting, isRecord, OptionError, shape, toList, type Check } from './checks.ts'

export interface PageContext {
  /** Vite's mode, such as `'production'`. */
  mode: string
  /** What `import.meta.env` holds. */
  env: Record<string, string | boolean | undefined>
}

/** `path` is the page's URL below `base`, such as `/about/team.html`. */
export type PageData = (path: string, context: PageContext) => object | undefined | Promise<object | undefined>

export interface PagesOptions {
  /** Globs below Vite's root. Each match becomes a page at the same path, with the extension `.html`. */
  files: string | string[]
  /** What every page reads, or a function that gives it for each. Its `locale` is the page's language for `t()`. */
  data?: PageData | object
}

const data = expecting('an object or a function', (value) => isRecord(value) || typeof value === 'function')

export const checkPages =
  (files: Check): Check =>
  (value, name) => {
    shape({ files, data })(value, name)
    if (isRecord(value) && !toList(value.files).length)
      throw new OptionError(`The option \`${name}\` needs \`files\`, as in \`${name}: { files: 'index.html' }\`.`)
  }
