/** The attributes that may name a file to load, on any element or only on those listed. */
export const fileAttributes: ReadonlyMap<string, readonly string[]> = new Map([
  ['src', []],
  ['srcset', []],
  ['poster', []],
  ['href', ['link', 'use', 'image', 'feimage']],
  ['xlink:href', ['use', 'image', 'feimage']],
  ['imagesrcset', ['link']],
  ['data', ['object']],
  ['content', ['meta']],
])

export function namesFile(tag: string, attribute: string): boolean {
  const tags = fileAttributes.get(attribute)
  return !!tags && (!tags.length || tags.includes(tag))
}
