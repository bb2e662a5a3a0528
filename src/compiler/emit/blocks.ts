import type { Block, Blocks, Slot } from '../ir/nodes.ts'
import { arrow, at, block, member, property, quote } from './code.ts'
import { emitOperand } from './expression.ts'
import { marginArguments, marginParameters, withMargins } from './margins.ts'
import { emitBranch, emitFunctionBody, emitNodes } from './node.ts'
import { dataInView, lentTo } from './script/data.ts'
import { emitScriptBody } from './script/statement.ts'
import { inFunction, prologue, value, type Segment } from './segments.ts'
import { invoke, lazy, read, temporary, type Site } from './site.ts'
import { withStack } from './stack.ts'

// Blocks travel in `call`, so they reach any template, whatever its dialect. Each is a function of
// `(stack, call, parent)` under its name with a `$` before it, which keeps a name from data off the prototype.

const keyOf = (name: string): string => `$${name}`

/** Most pages are given no `call`, and then nothing is copied. */
const over = (call: string, own = ''): string => `${call} && ${call} != ${own} ? { ...${call}, ...${own} } : ${own}`

/**
 * With `nearest` precedence, `{<a}{+b/}{/a}{<b}mine{/b}` prints "mine" even where `a` fills the slot of a layout that
 * defines its own `b`. So each block first puts `siblings`, the blocks of its own template, back on top.
 */
function emitBlock(site: Site, { body }: Block, siblings?: string): string {
  const { names, script } = site.module
  return names.borrowAll(['parent', 'call'], ([parentName = '', callName = '']) => {
    const [parent, call] = [lazy(parentName), lazy(callName)]
    const parameters = (first: string, margins: string[] = []): string => {
      if (parent.used || margins.length)
        return [first || names.claim('unused'), callName, parentName, ...margins].join(', ')
      return call.used ? `${first}, ${callName}` : first
    }
    if (script) {
      const code = emitScriptBody({ ...site, parent }, body)
      return arrow(parameters(script.rules.blocksSeeLocals ? `[${site.scope.head.name}]` : ''), code)
    }
    return withStack({ ...withMargins(site), parent, call: siblings ? call : site.call }, 'stack', (inner) => {
      const code = inFunction(inner, (here) => {
        const segments = emitNodes(here, body)
        return call.used ? [prologue(`${callName} = ${over(callName, siblings)};`), ...segments] : segments
      })
      return arrow(parameters(inner.scope.stack.name, marginParameters(inner)), code)
    })
  })
}

function emitDefinitions(site: Site, { definitions }: Blocks, siblings?: string): string[] {
  const last = new Map(definitions.map((definition) => [definition.name, definition]))
  return [...last].map(([name, definition]) => `${property(keyOf(name), emitBlock(site, definition, siblings))},`)
}

/** `call` with these blocks in it. */
export function withBlocks(site: Site, blocks: Blocks): string {
  const call = read(site.call)
  if (!blocks.definitions.length) return call
  if (blocks.precedence === 'chained') return invoke(site, 'inherit', call, block(emitDefinitions(site, blocks)))
  if (blocks.precedence === 'derived') return block([...emitDefinitions(site, blocks), `...${call},`])
  const declare = (name: string): string => `const ${name} = ${block(emitDefinitions(site, blocks, name))};`
  return over(call, site.module.constant('blocks', 'blocks', declare))
}

export function emitSlot(outer: Site, node: Slot): Segment[] {
  const { script, target } = outer.module
  return target.when(outer, emitOperand(outer, node.name), (name, site) => {
    const call = read(site.call)
    const fixed = node.name.type === 'Literal' && member(call, keyOf(String(node.name.value)), true)
    const found = lentTo(site, node, at(node.start) + (fixed || `${call}?.[${quote(keyOf(''))} + ${name}]`))
    const stack = script ? `[${dataInView(site, node)}]` : read(site.scope.stack)
    const margins = marginArguments(site, node.margins)
    const args = [stack, call, ...(margins.length ? ['undefined', ...margins] : [])].join(', ')
    if (!node.fallback.length) return [value(`${found}?.(${args}) ?? ""`)]
    if (script || node.chained) {
      const fallback = (script ? emitScriptBody : emitFunctionBody)(site, node.fallback)
      return [value(invoke(site, 'fill', found, stack, call, arrow('', fallback)), true)]
    }
    const filler = temporary(site, 'block')
    const filled = [value(`${filler}(${args})`, true)]
    return emitBranch(site, `(${filler} = ${found})`, filled, emitNodes(site, node.fallback))
  })
}
