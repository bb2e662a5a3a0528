import { isPlain } from './shared/is-plain.ts'
import { property } from './shared/property.ts'
import { same } from './shared/same.ts'
import { unbox } from './shared/unbox.ts'
import { values } from './values.ts'

const matches = (item: unknown, rule: unknown, index: number): unknown => {
  if (rule == null) return item
  if (typeof rule === 'function') return rule(item, index)
  if (Array.isArray(rule)) return same(property(item, rule[0]), rule[1])
  if (isPlain(rule)) return Object.entries(rule).every((pair) => matches(item, pair, index))
  if (item instanceof Map) return item.get(rule)
  if (item instanceof Set) return item.has(rule)
  if (typeof rule === 'string') return Array.isArray(item) ? item.map(unbox).includes(rule) : property(item, rule)
  return item instanceof Object ? property(item, rule) : (typeof item === 'string' ? +item : item) === rule
}

export const filter = (input: unknown, ...rule: unknown[]) =>
  values(input).filter((item, index) => matches(unbox(item), rule.length > 1 ? rule : unbox(rule[0]), index))
