const code = (mark: string): string => `\\${mark.charCodeAt(0).toString(16)} `

/** The characters of a string, a comment or the URL in `url()`. */
export const styleString = (value: unknown): string => `${value ?? ''}`.replace(/[^\w.,:/?=#%@+~\x80-\uffff-]/g, code)

/** The innermost call of a function that only computes: a colour, a length, a transform or a gradient. */
const harmlessCall =
  /(?<![\w-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|m(?:in|ax|inmax)|clamp|repeat|var|cubic-bezier|steps|blur|(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|(?:repeating-)?(?:linear|radial|conic)-gradient)\([^()]*\)/gi

/** Words, numbers and harmless functions stay. Any other value becomes one name, which no property knows. */
export const styleValue = (value: unknown): string => {
  const text = `${value ?? ''}`
  let rest = text
  for (let depth = 0; depth < 8; depth++) rest = rest.replace(harmlessCall, '_')
  const isHarmless = !/[^\w .,:/#%+()*\x80-\uffff-]|^\*|\/\*|\/$/.test(text) && !/[()]/.test(rest)
  return isHarmless ? text : text.replace(/[^\w\x80-\uffff-]/g, code)
}
