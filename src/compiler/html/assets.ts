import type { Script } from '../analyze/script.ts'
import type { Unit } from '../dialect.ts'
import { context, print, spanOf } from '../ir/build.ts'
import type { Expression, Runtime } from '../ir/expressions.ts'
import type { Node, Print, Span, Text } from '../ir/nodes.ts'
import { findFileUrls, readUrl, tagAround, type FileUrl } from './asset-urls.ts'
import type { Positions } from './position.ts'

const text = (span: Span, value: string): Text[] => (value ? [{ type: 'Text', ...spanOf(span), value }] : [])

/** What stands in place of a part of a text, given where that is in the template. */
interface Change extends Span {
  nodes(span: Span): Node[]
}

/** These load a program or a page, which an import would bundle and run, or seldom hold a URL of a file. */
const leftAlone = new Set(['script', 'iframe', 'frame', 'meta'])

/** Of the kinds of `<link>`, those for which the browser loads the file. */
const loadingLink = /\brel\s*=\s*["']?[\w\s-]*?\b(?:icon|manifest|preload|prefetch|startup-image|image_src)\b/i

/** A bundler reads these as modules, or a server answers them with a page. */
const notFiles = /\.(?:[cm]?[jt]sx?|json|css|html?|php|aspx?|jsp|cgi)$/i

/** The query goes to the bundler, which knows whether the result is a data URL that a query would corrupt. */
function specifierOf({ host, settings }: Unit, source: string, url: FileUrl): string | undefined {
  const { path = '', query = '' } = readUrl(source.slice(url.start, url.end)) ?? {}
  if (!url.isWhole || leftAlone.has(url.tag) || !/\.[a-z\d]+$/i.test(path) || notFiles.test(path)) return undefined
  if (url.tag === 'link' && !loadingLink.test(tagAround(source, url))) return undefined
  const isKept = /^(?:\.\.?|[@~])\//.test(path) || host.isAlias?.(path)
  if (!isKept && /^[#/]/.test(path)) return undefined
  // Browsers refuse a data URL in `<use>`, and find nothing relative to one in a manifest.
  const needsFile = settings.fileQuery && (url.tag === 'use' || (url.tag === 'link' && url.attribute === 'href'))
  return (isKept ? path : `./${path}`) + (query || (needsFile ? settings.fileQuery : ''))
}

/** A value that has no quotes gains them, since the bundler's URL may need some. */
function toImport(source: string, { start, end, attribute, unquotedEnd }: FileUrl, from: string): Change {
  const imported: Expression = { type: 'Import', from, name: 'default', traits: { guard: 'harmless' } }
  const encode: Runtime = { type: 'Runtime', name: attribute.endsWith('srcset') ? 'escapeCandidate' : 'escape' }
  function nodes(span: Span): Node[] {
    const node: Print = {
      ...print(span, imported, true),
      format: { type: 'Call', callee: encode, args: [context('printed')] },
    }
    if (unquotedEnd === undefined) return [node]
    return [...text(span, '"'), node, ...text(span, `${source.slice(end, unquotedEnd).replaceAll('"', '&quot;')}"`)]
  }
  return { start, end: unquotedEnd ?? end, nodes }
}

function findChanges(unit: Unit, source: string, entry: Positions): Change[] {
  const edits = unit.settings.editText?.(source, entry, unit.settings.filename)
  if (edits) return edits.map(({ start, end, value }) => ({ start, end, nodes: (span) => text(span, value) }))
  return findFileUrls(source, entry).flatMap((url) => {
    const specifier = specifierOf(unit, source, url)
    return specifier ? toImport(source, url, specifier) : []
  })
}

/** Texts that follow each other are searched as one, since some languages end a text at each line. */
function splitRun(unit: Unit, run: Text[], entry: Positions): Map<Text, Node[]> {
  const changes = findChanges(unit, run.map(({ value }) => value).join(''), entry)
  const replacements = new Map<Text, Node[]>()
  let [offset, done, next] = [0, 0, 0]
  for (const node of run) {
    const end = offset + node.value.length
    const parts: Node[] = []
    const isTouched = done > offset || (changes[next]?.start ?? end) < end
    done = Math.max(done, offset)
    for (let change; (change = changes[next]) && change.start < end; next++) {
      const start = Math.min(node.start + change.start - offset, node.end)
      parts.push(
        ...text(node, node.value.slice(done - offset, change.start - offset)),
        ...change.nodes({ start, end: node.end }),
      )
      done = change.end
    }
    if (isTouched) replacements.set(node, [...parts, ...text(node, node.value.slice(done - offset))])
    offset = end
  }
  return replacements
}

/** A text may be the whole body of an `if` that has no braces, so its parts need some. */
function asOneStatement(script: Script | undefined, node: Text, parts: Node[]): Node[] {
  const place = script?.syntaxOf.get(node)
  if (!place || script?.program.parents.get(place)?.type === 'BlockStatement') return parts
  const brace = (code: string): Node => ({ type: 'Code', ...spanOf(node), origin: node.start, code })
  return [brace('{'), ...parts, brace('}')]
}

/** Turns the relative URLs in a list's texts into imports, in place. Tells whether there were any. */
export function importAssets(
  unit: Unit,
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
      for (const [old, parts] of splitRun(unit, run, entry)) replacements.set(old, asOneStatement(script, old, parts))
    run = []
  }
  if (!replacements.size) return false
  for (const node of nodes.splice(0).flatMap((old) => replacements.get(old) ?? old)) nodes.push(node)
  return true
}
