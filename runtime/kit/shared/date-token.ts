/** In a date pattern: quoted text, or a run of one letter with an optional `o` for an ordinal. */
export const dateToken = /'((?:[^']|'')*)'|([a-zA-Z])\2*(o?)/g
