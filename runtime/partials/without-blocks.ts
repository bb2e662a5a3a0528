/** For a partial with a layout of its own, whose slots are not the page's to fill. */
export const withoutBlocks = (call: object | undefined): object =>
  Object.fromEntries(Object.entries(call ?? {}).filter(([key]) => key[0] != '$'))
