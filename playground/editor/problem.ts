/** Both count from 1. */
export interface Place {
  line: number
  column: number
}

export interface Problem {
  source: 'template' | 'data'
  severity: 'error' | 'warning'
  text: string
  fix?: string
  /** An endless loop, or a thrown value that is no Error, has none. */
  place?: Place
}

export function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}

export const failure = (text: string, more?: Partial<Problem>): Problem => ({
  source: 'template',
  severity: 'error',
  text,
  ...more,
})
