import type { Margins, Text } from '../ir/nodes.ts'
import { quote, textLiteral } from './code.ts'
import { emitExpression } from './expression.ts'
import { concatenate, text, value, type Segment } from './segments.ts'
import { invoke, lazy, read, type Site } from './site.ts'

// A partial is compiled once, and may be included at any indentation. So it takes its margins as its last parameters.

/** For a partial or a block. */
export function withMargins(site: Site): Site {
  const { template, variable } = site.module
  if (!template.hasMargins) return site
  return { ...site, margins: { first: lazy(variable('firstMargin')), rest: lazy(variable('margin')) } }
}

export function marginParameters({ margins }: Site): string[] {
  if (!margins?.first.used && !margins?.rest.used) return []
  const { first, rest } = margins
  return [`${first.name} = ""`, ...(rest.used ? [`${rest.name} = ${first.name}`] : [])]
}

export function marginArguments(site: Site, margins: Margins | undefined): string[] {
  if (!margins) return []
  const [first, rest] = [emitExpression(site, margins.first), emitExpression(site, margins.rest)]
  return first === rest ? [first] : [first, rest]
}

export const emitMargin = ({ margins, margin }: Site, isFirst: boolean): string =>
  margins ? read(isFirst ? margins.first : margins.rest) : margin ? read(margin) : quote('')

export function indentValue(site: Site, segment: Segment): Segment {
  if (!site.margin || segment.type !== 'value') return segment
  return value(invoke(site, 'indentValue', concatenate([segment]), read(site.margin)), true)
}

export function emitText(site: Site, node: Text): Segment {
  if (site.margin && node.value.includes('\n'))
    return value(invoke(site, 'indentText', textLiteral(node.value), read(site.margin)), true)
  if (!site.margins || !/\n[^\n]/.test(node.value)) return text(node.value)
  const { constant, runtime } = site.module
  const indent = constant('indent', 'indent', (name) => `const ${name} = /* @__PURE__ */ ${runtime('indenter')}();`)
  return value(`${indent}(${textLiteral(node.value)}, ${read(site.margins.rest)})`, true)
}
