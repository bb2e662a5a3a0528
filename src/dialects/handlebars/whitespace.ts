import type { Content, Enclosing, Statement } from './syntax.ts'

const isBlank = (character: string): boolean => character === ' ' || character === '\t'

const contentAt = (body: Statement[], index: number): Content | undefined => {
  const found = body.at(index < 0 ? Infinity : index)
  return found?.type === 'Content' ? found : undefined
}

/** Whether only whitespace lies between the start of a line and the statement at `index`. */
function startsLine(body: Statement[], index: number, isRoot = false): boolean {
  const text = contentAt(body, index - 1)?.written
  if (text === undefined) return isRoot && !index
  const kept = text.trimEnd().length
  return text.includes('\n', kept) || (isRoot && index === 1 && !kept)
}

function endsLine(body: Statement[], index: number, isRoot = false): boolean {
  const text = contentAt(body, index + 1)?.written
  if (text === undefined) return isRoot && index === body.length - 1
  const blank = text.length - text.trimStart().length
  return text.lastIndexOf('\n', blank) >= 0 || (isRoot && index === body.length - 2 && blank === text.length)
}

/** Applies `~`, and with `dropsLines` takes out the lines that hold nothing but a tag that prints nothing itself. */
export function trimWhitespace(source: string, root: Statement[], dropsLines: boolean): void {
  function trimAfter(body: Statement[], index: number): void {
    const content = contentAt(body, index + 1)
    if (content) content.start = content.end - source.slice(content.start, content.end).trimStart().length
  }

  function trimBefore(body: Statement[], index = body.length): void {
    const content = contentAt(body, index - 1)
    if (content) content.end = content.start + source.slice(content.start, content.end).trimEnd().length
  }

  function dropLineEnd(body: Statement[], index: number): void {
    const content = contentAt(body, index + 1)
    if (!content || content.hasLostLine) return
    content.start += /^[ \t]*\r?\n?/.exec(source.slice(content.start, content.end))?.[0].length ?? 0
    content.hasLostLine = true
  }

  /** Gives what it dropped. */
  function dropIndent(body: Statement[], index = body.length): string {
    const content = contentAt(body, index - 1)
    if (!content) return ''
    const { end } = content
    while (content.end > content.start && isBlank(source.charAt(content.end - 1))) content.end--
    return source.slice(content.end, end)
  }

  /** Trims inside the block. Gives the bodies that decide whether its opening and its closing tag stand alone. */
  function trimInside(block: Enclosing): [Statement[], Statement[]] {
    for (const program of [block.program, block.inverse]) if (program) trimBody(program.body)
    const main = (block.program ?? block.inverse)?.body ?? []
    const inverse = block.program && block.inverse
    const [link] = inverse?.isChained ? inverse.body : []
    // In a chain the original looks at the first `else` branch, even for the closing tag.
    const other = link?.type === 'Block' ? link.program?.body : inverse?.body
    const deciding: [Statement[], Statement[]] = [main, other ?? main]
    if (block.tildes.after) trimAfter(main, -1)
    if (block.endTildes?.before) trimBefore(other ?? main)
    if (!other) return deciding
    if (block.elseTildes?.before) trimBefore(main)
    if (block.elseTildes?.after) trimAfter(other, -1)
    if (dropsLines && startsLine(main, main.length) && endsLine(other, -1)) {
      dropIndent(main)
      dropLineEnd(other, -1)
    }
    return deciding
  }

  function trimBody(body: Statement[]): void {
    for (const [index, node] of body.entries()) {
      if (node.type === 'Content') continue
      const block = node.type === 'Output' || node.type === 'Comment' || !node.endTildes ? undefined : node
      const inside = block && trimInside(block)
      if ((block?.endTildes ?? node.tildes).after) trimAfter(body, index)
      if (node.tildes.before) trimBefore(body, index)
      if (!dropsLines || node.type === 'Output') continue
      const [isFirst, isLast] = [startsLine(body, index, body === root), endsLine(body, index, body === root)]
      if (!inside && isFirst && isLast) {
        dropLineEnd(body, index)
        const indent = dropIndent(body, index)
        if (node.type === 'Partial') node.indent = indent
      }
      if (inside && isFirst && endsLine(inside[0], -1)) {
        dropLineEnd(inside[0], -1)
        dropIndent(body, index)
      }
      if (inside && isLast && startsLine(inside[1], inside[1].length)) {
        dropLineEnd(body, index)
        dropIndent((block.inverse ?? block.program)?.body ?? [])
      }
    }
  }

  trimBody(root)
}
