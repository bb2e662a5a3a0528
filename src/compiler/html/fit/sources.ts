import type { AnyNode } from 'acorn'
import { guardOfCall } from '../../analyze/guards.ts'
import { memoize } from '../../analyze/memoize.ts'
import type { Script } from '../../analyze/script.ts'
import { unwrap } from '../../analyze/tree.ts'
import type { Guard } from '../../ir/traits.ts'
import type { Lowered } from '../../lower/lower.ts'
import type { DataOutput, Output } from '../../lower/output.ts'
import { unguarded } from '../guards.ts'

/** What a piece of data may turn out to be. */
interface Sources {
  /** Boxed strings, and what `raw()` was given. */
  markup: Set<Output>
  /** It may be something else, which is escaped as a whole. */
  mayBeText: boolean
  guard: Guard
}

/**
 * Beside a number, or joined with text as in `'q=' + encodeURIComponent(q)`, only a URL's component stays what it was.
 * That is also the one guard that it is safe to be wrong about.
 */
function commonGuard(guards: Guard[]): Guard {
  const [first, ...others] = guards.filter((guard) => guard !== 'harmless')
  if (!first) return 'harmless'
  const common = first.filter((place) => others.every((guard) => guard.includes(place)))
  return guards.includes('harmless') ? common.filter((place) => place === 'query') : common
}

export function createSources(script: Script, lowered: Lowered): (data: DataOutput) => Sources {
  const boxed = new Set(lowered.boxed.values())

  /** The sides of a `+` that gives a boxed string only if one of them is markup. */
  function sidesOfSum(output: Output): DataOutput[] | undefined {
    const sides = output.type === 'Sequence' ? output.parts.filter((part) => part.type === 'Data') : []
    const joins = script.rules.trustsLiterals && sides.some(({ node }) => lowered.isString(node))
    return sides[0]?.isOperand && !joins ? sides : undefined
  }

  /** As `const json = JSON.stringify(value)` does. */
  function holdsOneResult(node: AnyNode): boolean {
    const { initial, writes, startsAsData } = script.scopes.bindings.get(node) ?? {}
    return !!initial && !writes?.length && !startsAsData && !!guardOfCall(script, unwrap(initial))
  }

  return memoize((data) => {
    const markup = new Set<Output>()
    const guards: Guard[] = []
    let [mayBeText, isQuery] = [false, false]
    const seen = new Set<AnyNode>()
    const sources = new Set<Output>([data])

    function addData(source: DataOutput): void {
      if (!source.escapes) return void markup.add(source)
      if (!source.is && seen.size === seen.add(source.node).size) return
      const contents = lowered.contentsOf(source, true)
      if ('guard' in contents) return void guards.push(contents.guard)
      sources.add(contents.output)
      // Outside code may have changed an array or an object on the way.
      if (contents.isElsewhere && !holdsOneResult(source.node)) guards.push('harmless')
    }

    function addString(source: Output): void {
      const sides = sidesOfSum(source)
      const isMarkup = boxed.has(source) && (sides?.some(({ node }) => lowered.mayBeMarkup(node)) ?? true)
      if (isMarkup) markup.add(source)
      if (isMarkup && !sides) return
      const parts = source.type === 'Sequence' ? source.parts : source.type === 'Text' ? [] : undefined
      const isKnown = parts?.every((part) => part.type !== 'Data' || !lowered.mayBeMarkup(part.node))
      mayBeText = true
      if (source.type === 'Text' && /(?:^|[?&])[\w.[\]-]+=/.test(source.text)) isQuery = true
      if (!isKnown || parts?.length) guards.push(isKnown ? 'harmless' : unguarded)
      for (const part of (isKnown && parts) || []) sources.add(part)
    }

    for (const source of sources) {
      if (source.type === 'Data') addData(source)
      else if (source.type === 'Choice') for (const option of source.options) sources.add(option)
      else addString(source)
    }
    // A query that the template has put together cannot be taken apart again.
    const guard = markup.size ? unguarded : isQuery ? (['query'] as const) : commonGuard(guards)
    return { markup, mayBeText: mayBeText || guards.length > 0 || !markup.size, guard }
  })
}
