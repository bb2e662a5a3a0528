/** Far above real use, and low enough that neither the compiler nor a bundler runs out of stack or memory. */
export const limits = {
  /** Characters in a template. */
  size: 5 * 1024 * 1024,
  /** Tags in a template, with their arguments. */
  tags: 200_000,
  /** Tokens of JavaScript in a template, where each tag and each text counts as a few. */
  tokens: 1_000_000,
  /** Tags inside tags. */
  nesting: 200,
  /** Levels of JavaScript syntax: a loop written with a callback takes four. */
  scriptNesting: 1000,
  /** Keys in one path, or filters on one value. */
  chain: 200,
}
