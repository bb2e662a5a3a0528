/** Far above real use, and low enough that neither the compiler nor a bundler runs out of stack or memory. */
export const limits = {
  /** Characters in a template. */
  size: 5 * 1024 * 1024,
  /** Tags inside tags. */
  nesting: 200,
  /** Levels of JavaScript syntax: a loop written with a callback takes four. */
  scriptNesting: 1000,
  /** Keys in one path, or filters on one value. */
  chain: 200,
}
