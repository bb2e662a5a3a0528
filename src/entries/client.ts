// These declare modules only in a file that is no module itself, so it has no imports and needs legacy module detection.

declare module '*.dust' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.jet' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.tpl' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.ode' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.odesza' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.hbs' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.handlebars' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.handybars' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.mustache' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.fuchsia' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.ongine' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.ongine.json' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*.ejs' {
  const render: import('../../runtime/types.ts').Template
  export default render
}

declare module '*?async' {
  const render: import('../../runtime/types.ts').AsyncTemplate
  export default render
}

declare module '*?stream' {
  const render: import('../../runtime/types.ts').StreamTemplate
  export default render
}
