import { boolean, expecting, isText, shape, text } from './checks.ts'

export interface LayoutsOptions {
  /** Where the layouts are: below the project's root, or else below a `root`. Default: `layouts`. */
  folder?: string
  /** The layout of each page that names none. Default: none. */
  default?: string | false
  /** Takes the whitespace from both ends of each template and page, as express-handlebars does. Default: `false`. */
  trim?: boolean
}

export const checkLayouts = shape({
  folder: text,
  default: expecting('the name of a layout, or false', (value) => value === false || isText(value)),
  trim: boolean,
})
