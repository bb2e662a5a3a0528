/** Tells a compiled template from any other function in the data: what it returns is markup. */
export const template = <Render extends { $raw?: Render }>(render: Render): Render => (render.$raw = render)
