export type Values = Record<string, unknown> | undefined

const has = (owner: unknown, name: string): owner is Record<string, unknown> =>
  !!owner && typeof owner == 'object' && name in owner && !(name in {})

/** The value of a name or of a dotted path, or `absent`. */
export const messageValue = (values: Values, name: string, absent?: string): unknown =>
  has(values, name)
    ? values[name]
    : name.split('.').reduce<unknown>((owner, step) => (has(owner, step) ? owner[step] : absent), values)

const placeholder = /\{\{-? *([^{}\s]+) *\}\}|\{ *([^{}\s]+) *\}/g

/** Fills `{name}` and `{{name}}` in one pass, so that a value holding one of those is not filled again. */
export const fillMessage = (text: string, values: Values): string =>
  text.replace(
    placeholder,
    (mark, double?: string, single = '') => `${messageValue(values, double ?? single, mark) ?? ''}`,
  )
