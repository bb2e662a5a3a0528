/** Adds the item, and tells whether the set lacked it. */
export function addNew<Item>(set: Set<Item>, item: Item): boolean {
  if (set.has(item)) return false
  set.add(item)
  return true
}
