/**
 * Makes a function that puts a margin before each line of a text but the first, and the empty ones. Each module has its
 * own, so what it remembers is freed with the module. No key can be an inherited one: all hold whitespace.
 */
export const indenter =
  (known: Record<string, Record<string, string>> = {}) =>
  (text: string, margin: string): string =>
    margin ? ((known[margin] ??= {})[text] ??= text.replace(/\n(?=[^\n])/g, `\n${margin}`)) : text
