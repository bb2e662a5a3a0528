import type { AnyNode, CallExpression } from 'acorn'
import { isFunction, keyOf, propertyOf, stringOf } from '../../compiler/analyze/tree.ts'
import { isIdentifier } from '../../compiler/emit/code.ts'
import { isReserved } from '../../compiler/emit/names.ts'
import { failAt, isNamed, type Script } from './script.ts'

/** A helper that a script hands to `Handlebars.registerHelper`. Its name is absent where it is computed. */
export interface Registration {
  script: Script
  call: CallExpression
  isInFunction: boolean
  name?: string
  value?: AnyNode
}

export const registrationsIn = (script: Script): Registration[] =>
  script.nodes.flatMap((call) => {
    if (call.type !== 'CallExpression') return []
    if (propertyOf(call.callee) !== 'registerHelper' && !isNamed(call.callee, 'registerHelper')) return []
    const [first, value] = call.arguments
    const isInFunction = script.nodes.some(
      (node) => isFunction(node) && node.start < call.start && call.end <= node.end,
    )
    if (first?.type !== 'ObjectExpression')
      return [{ script, call, isInFunction, name: first && stringOf(first), value }]
    return first.properties.map((entry) => ({
      script,
      call,
      isInFunction,
      name: keyOf(entry),
      value: entry.type === 'Property' ? entry.value : undefined,
    }))
  })

/** The export to write in place of the registration, for the message. */
function suggestExport({ script, name = 'name', value }: Registration): string {
  const isPlain = isIdentifier(name) && !isReserved(name)
  const quoted = `'${name.replace(/['\\]/g, '\\$&')}'`
  const params =
    value && isFunction(value) ? value.params.map(({ start, end }) => script.code.slice(start, end)) : ['…']
  const rest = `(${params.join(', ').replace(/\s+/g, ' ')}) { … }`
  const given = value?.type === 'Identifier' ? value.name : undefined
  if (script.isCommonJs)
    return `exports${isIdentifier(name) ? `.${name}` : `[${quoted}]`} = ${given ?? `function ${rest}`}`
  if (given) return `export { ${given === name ? name : `${given} as ${isIdentifier(name) ? name : quoted}`} }`
  return isPlain ? `export function ${name}${rest}` : `function helper${rest}; export { helper as ${quoted} }`
}

export function refuseRegistration(registration: Registration): never {
  return failAt(
    registration.script,
    registration.call.start,
    'This registers a helper with Handlebars, where compiled templates do not look: they import their helpers.',
    `Export each one instead, with its body as it is: \`${suggestExport(registration)}\`.`,
  )
}
