import { extend } from '../script/extend.ts'
import type { Fields } from '../value.ts'

export type Render<Call = unknown> = (data: Fields | undefined, call: Call) => string

/** The page renders first, so the layout sees what its helpers have put in the data. */
export const inLayout =
  <Call>(page: Render<Call>, layout: Render<Call>): Render<Call> =>
  (data, call) => {
    const body = page(data, call)
    return layout(extend(data, { body }), call)
  }

export const trimmed =
  (render: Render): Render =>
  (data, call) =>
    render(data, call).trim()
