import type { AnyNode } from 'acorn'
import { keyOf, stringOf, unwrap } from '../analyze/tree.ts'
import type { Expression, Translate } from '../ir/expressions.ts'
import { at, quote } from './code.ts'
import { emitCombined } from './expression.ts'
import { invoke, read, type Site } from './site.ts'

function syntaxOf({ module }: Site, expression: Expression | undefined): AnyNode | undefined {
  const node = expression?.type === 'Js' ? module.script?.program.expressions.get(expression) : undefined
  return node && unwrap(node)
}

function fixedKey(site: Site, { key }: Translate): string | undefined {
  const node = syntaxOf(site, key)
  return key.type === 'Literal' ? String(key.value) : node && stringOf(node)
}

function namesOfValues(site: Site, { values }: Translate): string[] {
  if (values?.type === 'Dictionary') return values.entries.map(([name]) => name)
  const node = syntaxOf(site, values)
  return node?.type === 'ObjectExpression' ? node.properties.flatMap((field) => keyOf(field) ?? []) : []
}

export function emitTranslate(site: Site, node: Translate): string {
  const { module } = site
  const { unit } = module
  const use = { start: node.start, key: fixedKey(site, node), names: namesOfValues(site, node) }
  const { translate, table } = unit.library.messages(unit, use, module)
  // A script's values are plain JavaScript, so only the runtime can tell which of them are pending.
  const isLifted = module.target.waits && (node.values ?? node.key).type === 'Js'
  const callee = isLifted ? invoke(site, 'liftedTranslate', module.runtime(translate)) : module.runtime(translate)
  return emitCombined(site, node.values ? [node.key, node.values] : [node.key], ([key, values = 'undefined']) => {
    const args = [table, key, values, `${read(site.call)}?.locale`, quote(unit.settings.defaultLocale)]
    return `${at(node.start)}${callee}(${args.join(', ')})`
  })
}
