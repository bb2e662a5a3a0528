/**
 * `text.replaceAll(mark, entity)`, at a third of the cost where there is no mark. Engines run `indexOf` with vector
 * instructions, so on a long text a pass for each mark is faster than one pass of a regular expression or of a loop.
 * One `var` in the loop's head is the fewest bytes.
 */
export const swap = (text: string, mark: string, entity: string): string => {
  for (var html = '', from = 0, after: number; (after = text.indexOf(mark, from) + 1); from = after)
    html += text.slice(from, after - 1) + entity
  return from ? html + text.slice(from) : text
}
