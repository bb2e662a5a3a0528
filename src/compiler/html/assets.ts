import type { Script } from '../analyze/script.ts'
import { context, print, spanOf } from '../ir/build.ts'
import type { Expression, Runtime } from '../ir/expressions.ts'
import type { Node, Print, Span, Text } from '../ir/nodes.ts'
import { findAssetUrls, type AssetUrl } from './asset-urls.ts'
import type { Positions } from './position.ts'

const text = (span: Span, value: string): Text[] => (value ? [{ type: 'Text', ...spanOf(span), value }] : [])

function printUrl(span: Span, { specifier, inList, unquoted }: AssetUrl): Node[] {
  const imported: Expression = { type: 'Import', from: specifier, name: 'default' }
  const encode: Runtime = { type: 'Runtime', name: inList ? 'escapeCandidate' : 'escape' }
  const node: Print = {
    ...print(span, imported, true),
    format: { type: 'Call', callee: encode, args: [context('printed')] },
  }
  return unquoted === undefined
    ? [node]
    : [...text(span, '"'), node, ...text(span, `${unquoted.replaceAll('"', '&quot;')}"`)]
}

/** Texts that follow each other are searched as one, since some languages end a text at each line. */
function splitRun(run: Text[], entry: Positions): Map<Text, Node[]> {
  const assets = findAssetUrls(run.map(({ value }) => value).join(''), entry)
  const replacements = new Map<Text, Node[]>()
  let [offset, done, next] = [0, 0, 0]
  for (const node of run) {
    const end = offset + node.value.length
    const parts: Node[] = []
    const isTouched = done > offset || (assets[next]?.start ?? end) < end
    done = Math.max(done, offset)
    for (let asset; (asset = assets[next]) && asset.start < end; next++) {
      const start = Math.min(node.start + asset.start - offset, node.end)
      parts.push(
        ...text(node, node.value.slice(done - offset, asset.start - offset)),
        ...printUrl({ start, end: node.end }, asset),
      )
      done = asset.end
    }
    if (isTouched) replacements.set(node, [...parts, ...text(node, node.value.slice(done - offset))])
    offset = end
  }
  return replacements
}

/** A text may be the whole body of an `if` that has no braces, so its parts need some. */
function asOneStatement(script: Script | undefined, node: Text, parts: Node[]): Node[] {
  const place = script?.places.get(node)
  if (!place || script?.program.parents.get(place)?.type === 'BlockStatement') return parts
  const brace = (code: string): Node => ({ type: 'Code', ...spanOf(node), origin: node.start, code })
  return [brace('{'), ...parts, brace('}')]
}

/** Turns the relative URLs in a list's texts into imports, in place. Tells whether there were any. */
export function importAssets(
  nodes: Node[],
  entries: ReadonlyMap<Text, Positions>,
  script: Script | undefined,
): boolean {
  const replacements = new Map<Node, Node[]>()
  let run: Text[] = []
  for (const node of [...nodes, undefined]) {
    if (node?.type === 'Text') {
      run.push(node)
      continue
    }
    const entry = run[0] && entries.get(run[0])
    if (entry)
      for (const [old, parts] of splitRun(run, entry)) replacements.set(old, asOneStatement(script, old, parts))
    run = []
  }
  if (!replacements.size) return false
  for (const node of nodes.splice(0).flatMap((old) => replacements.get(old) ?? old)) nodes.push(node)
  return true
}
