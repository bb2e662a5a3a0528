import { raw } from './raw.ts'
import type { Raw } from './types.ts'

/** JSON that cannot end the `<script>` element it stands in, or open a comment there. */
export const scriptJson = (value: unknown): Raw | '' =>
  raw(
    (JSON.stringify(value) ?? 'null').replace(
      /[<>&'\u2028\u2029]/g,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  )
