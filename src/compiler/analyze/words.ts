/** A set of names, written as one text with whitespace between them. */
export const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/))
