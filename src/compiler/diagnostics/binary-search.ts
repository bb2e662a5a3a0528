/** The index of the last item that starts at or before `position`, or 0 if none does. */
export function indexAt<Item>(items: Item[], position: number, startOf: (item: Item) => number): number {
  let low = 0
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    const item = items[middle]
    if (item !== undefined && startOf(item) <= position) low = middle
    else high = middle - 1
  }
  return low
}
