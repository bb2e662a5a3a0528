const code = (mark: string): string => `\\${mark.charCodeAt(0).toString(16)} `

/** The characters of a string, a comment or the URL in `url()`. */
export const styleString = (value: unknown): string => `${value ?? ''}`.replace(/[^\w.,:/?=#%@+~\x80-\uffff-]/g, code)

/** The innermost call of a function that only computes: a colour, a length, a transform, a filter or a gradient. Or plain brackets. */
const harmlessCall =
  /(?<![\w-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|m(?:in|ax|inmax)|clamp|repeat|var|cubic-bezier|steps|blur|drop-shadow|brightness|contrast|grayscale|hue-rotate|invert|opacity|saturate|sepia|perspective|fit-content|env|inset|circle|polygon|(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|(?:repeating-)?(?:linear|radial|conic)-gradient)?\([^()]*\)/gi

/** Words, numbers and harmless functions stay. Any other value becomes one name, which no property knows. */
export const styleValue = (value: unknown): string => {
  const text = `${value ?? ''}`
  const bare = text.replace(/!important$/, '')
  let rest = bare
  for (let depth = 0; depth < 8; depth++) rest = rest.replace(harmlessCall, ' ')
  const isHarmless = !/[^\w .,:/#%+()*\x80-\uffff-]|^\*|\/\*|\/$/.test(bare) && !/[()]/.test(rest)
  // A bracket must not join up with a `url` of the template.
  return isHarmless ? text.replace(/^\(/, ' (') : text.replace(/[^\w\x80-\uffff-]/g, code)
}
