import { exporterOf, type Target } from './site.ts'

/** Every value is there when the template reads it, so the code runs straight through. */
export const stringTarget: Target = {
  query: '',
  entry: 'default',
  waits: false,
  print: (_site, value, format) => format(value),
  when: (site, { code }, use) => use(code, site),
  combine: (_site, operands, combine) => combine(operands.map(({ code }) => code)),
  finish: (module, render) => [`const ${module.variable('page')} = /* @__PURE__ */ ${exporterOf(module)}(${render});`],
}

/** Where the default export has a layout around it, other templates need an export without. */
export const stringTargetWithLayouts: Target = {
  ...stringTarget,
  entry: 'render',
  finish(module, code) {
    const [render, data, call] = [module.variable('render'), module.variable('data'), module.variable('call')]
    const whole = module.unit.layouts?.wrap(render, module) ?? render
    // Put together at each render, since a layout may include this file and so not be loaded before it.
    const page = whole === render ? render : `(${data}, ${call}) => ${whole}(${data}, ${call})`
    return [`const ${render} = ${code};`, ...stringTarget.finish(module, page)]
  },
}
