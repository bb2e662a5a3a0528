import type { Target } from './site.ts'

/** Every value is there when the template reads it, so the code runs straight through. */
export const stringTarget: Target = {
  query: '',
  entry: 'default',
  waits: false,
  print: (_site, value, format) => format(value),
  when: (site, { code }, use) => use(code, site),
  combine: (_site, operands, combine) => combine(operands.map(({ code }) => code)),
  finish: (module, render) => [
    `const ${module.variable('page')} = /* @__PURE__ */ ${module.runtime('template')}(${render});`,
  ],
}
