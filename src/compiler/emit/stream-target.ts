import { arrow } from './code.ts'
import { inFunction, value } from './segments.ts'
import { exporterOf, invoke, taskOf, type Target } from './site.ts'

/** What depends on a pending value becomes a function, called when the value arrives. The rest renders meanwhile. */
export const streamTarget: Target = {
  query: '?async',
  entry: 'render',
  waits: true,

  print: (site, code, format, isWhole) =>
    site.module.names.borrow('value', (name) =>
      invoke(site, isWhole ? 'printWhole' : 'printPending', taskOf(site), code, `(${name}) => ${format(name)}`),
    ),

  when(site, { code, pending }, use, rescue) {
    if (!pending) return use(code, site)
    const render = site.module.names.borrow('value', (name) => {
      const body = inFunction(site, (inner) => use(name, inner))
      return arrow(name, body)
    })
    return [value(invoke(site, 'when', taskOf(site), code, render, rescue), true)]
  },

  combine(site, operands, combine) {
    const waiting = operands.filter(({ pending }) => pending)
    if (!waiting.length) return combine(operands.map(({ code }) => code))
    const values = `[${waiting.map(({ code }) => code).join(', ')}]`
    const hints = waiting.map(() => 'value')
    return site.module.names.borrowAll(hints, (names) => {
      const result = combine(operands.map((operand) => names[waiting.indexOf(operand)] ?? operand.code))
      return invoke(site, 'lift', values, `(${names.join(', ')}) => (${result})`)
    })
  },

  finish(module, code) {
    const [render, data, call] = [module.variable('render'), module.variable('data'), module.variable('call')]
    const whole = module.unit.layouts?.wrap(render, module) ?? render
    const start = module.runtime(module.unit.settings.mode === 'stream' ? 'toStream' : 'toPromise')
    const page = `${exporterOf(module)}((${data}, ${call}) => ${start}(${whole}, ${data}, ${call}))`
    return [`const ${render} = ${code};`, `const ${module.variable('page')} = /* @__PURE__ */ ${page};`]
  },
}
