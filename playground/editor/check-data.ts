import { jsonLanguage } from '@codemirror/lang-json'
import { failure, placeAt, type Problem } from './problem.ts'

/** Browsers name a position for only some faults. The editor's own parser finds the others. */
function faultOffset(json: string, message: string): number {
  const position = / at position (\d+)/.exec(message)?.[1]
  if (position) return Number(position)
  const cursor = jsonLanguage.parser.parse(json).cursor()
  while (cursor.next()) if (cursor.type.isError) return cursor.from
  return json.length
}

/** No data at all is valid: a template may be called with none. */
export function checkData(json: string): Problem[] {
  try {
    if (json.trim()) JSON.parse(json)
    return []
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const reason = error.message.replace(/(?: in JSON)? at position \d.*|, (?:\.{3})?".* is not valid JSON$/s, '')
    const place = placeAt(json, faultOffset(json, error.message))
    return [failure(`This is not valid JSON: ${reason}.`, { source: 'data', place })]
  }
}
