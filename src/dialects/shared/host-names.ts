// EJS and lodash run a template as a sloppy function inside `with (data)`, so what the data lacks is the host's.
import type { AnyNode, Identifier } from 'acorn'
import type { Naming, Role } from '../../compiler/analyze/roles.ts'
import { callOf, hasOptionalLink, isWritten, propertyOf } from '../../compiler/analyze/tree.ts'
import { member } from '../../compiler/emit/code.ts'
import { read } from '../../compiler/emit/site.ts'
import { assignRequire } from './require.ts'
import { unlessInData } from './unless-in-data.ts'

const hostNames = new Set(['window', 'document', 'navigator', 'process', 'Buffer', 'escape', 'unescape'])

/** `this`, which is the global object unless the template is called as a method. */
const receiver: Role = {
  type: 'own',
  exportedAs: 'templateWithThis',
  emit: (site) => `(${read(site.call)}?.receiver ?? globalThis)`,
}

/** Bundlers replace `process.env.NAME` only where it is written out so. */
function assignEnvironment({ program, roles }: Naming, id: Identifier): void {
  const env = program.parents.get(id)
  const variable = env && propertyOf(env) === 'env' ? program.parents.get(env) : undefined
  const name = variable && propertyOf(variable)
  if (!variable || !name || hasOptionalLink(variable) || isWritten(program, variable) || callOf(program, variable))
    return
  roles.set(variable, {
    type: 'own',
    emit(site) {
      const own = member(read(site.scope.head), 'process', true)
      return `(${own} ? ${member(`${own}.env`, name)} : ${member('process.env', name)})`
    },
  })
}

/** Only `window` gets a warning: `document` may well be a key of the data, and Node has `process` and `Buffer`. */
function warnOfWindow({ unit, program }: Naming, id: Identifier): void {
  if (program.parents.get(id)?.type !== 'MemberExpression' || /\btypeof\b\W*window\b/.test(program.text)) return
  unit.report.warn(
    program.origin(id.start),
    'host-name',
    'Only a browser has `window`, so a render anywhere else throws here.',
    "If this template is for browsers, say so with globals: ['window']. If not, test `typeof window` first.",
  )
}

export function hostRole(naming: Naming, node: AnyNode): Role | undefined {
  if (node.type !== 'Identifier') return receiver
  const { name } = node
  if (name === 'require') return assignRequire(naming, node)
  if (name === 'process') assignEnvironment(naming, node)
  if (name === 'window') warnOfWindow(naming, node)
  if (!hostNames.has(name)) return undefined
  if (!callOf(naming.program, node)) return { type: 'key-or-global', name }
  return unlessInData(name, () => `globalThis.${name}`)
}
