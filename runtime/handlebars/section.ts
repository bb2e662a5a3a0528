import { createFrame, hbsStep } from './frames.ts'
import { hbsKey } from './items.ts'
import type { HandlebarsHelperOptions } from './options.ts'

export type BlockOptions = Required<HandlebarsHelperOptions>

export type Each = (items: unknown[], options: BlockOptions) => unknown

const eachItem: Each = (items, { fn, data: parent }) => {
  const data = createFrame(parent)
  return items.reduce<string>(
    (html, item, index) =>
      html + fn(item, { data: hbsStep(data, items, index), blockParams: [item, hbsKey(items, index)] }),
    '',
  )
}

/** `{{#name}}` where no helper has the name. `each` is given where the user has replaced that helper. */
export const hbsSection = (value: unknown, context: unknown, options: BlockOptions, each = eachItem): unknown =>
  Array.isArray(value) && value.length
    ? each(value, options)
    : value === false || value === undefined || value === null || Array.isArray(value)
      ? options.inverse(context)
      : value === true
        ? options.fn(context)
        : options.fn(value, options)
