import type { AnyNode } from 'acorn'
import { spanIn } from '../../analyze/program.ts'
import type { Role } from '../../analyze/roles.ts'
import { adopt } from '../../analyze/script.ts'
import { asMethodCall } from '../../analyze/tree.ts'
import { literal } from '../../ir/build.ts'
import { dataOutput, inString } from '../../lower/output.ts'
import { member, quote } from '../code.ts'
import { emitExpression } from '../expression.ts'
import { emitInclude } from '../include.ts'
import { concatenate, concatenateAsOperand } from '../segments.ts'
import { invoke, read } from '../site.ts'
import { dataKey, type ScriptSite } from './data.ts'
import { emitData, emitPrinted } from './output.ts'
import { emitAtom, emitValue } from './value.ts'
import { emitHelper } from './waiting.ts'

/** Code for a name that the template did not declare; `undefined` where the name stays as it is. */
export function emitRole(site: ScriptSite, node: AnyNode, role: Role): string | undefined {
  const { module, script } = site
  switch (role.type) {
    case 'data':
      return read(site.scope.head)
    case 'key':
      return dataKey(site, role.name)
    case 'key-or-global':
      return `(${invoke(site, 'dataOrHost', read(site.scope.head), quote(role.name))})`
    case 'own':
      return role.emit(site)
    case 'key-or-data':
      return `(${dataKey(site, script.rules.dataFallbackName ?? '')} ?? ${read(site.scope.head)}${script.dataUse === 'optional' ? ' ?? {}' : ''})`
    case 'helper':
      return emitHelper(site, role.helper)
    case 'key-or-helper': {
      const data = read(site.scope.head)
      return invoke(site, 'prefer', member(data, role.name, true), data, emitHelper(site, role.helper))
    }
    case 'chain': {
      const args = node.type === 'CallExpression' ? node.arguments : []
      const receiver = asMethodCall(node)?.receiver
      if (!role.helper || !receiver) return args[0] ? emitAtom(site, args[0]) : 'undefined'
      return `${emitHelper(site, role.helper)}(${[receiver, ...args].map((arg) => emitValue(site, arg)).join(', ')})`
    }
    case 'print':
      return module.names.borrow('value', (name) => {
        const escapes = script.rules.print === 'escaped' && module.unit.settings.escape
        const html = emitData(site, { ...dataOutput(node, inString, escapes), is: 'unknown' }, name)
        return `((${name}) => ${read(site.frame.write)}(${concatenate([html])}))`
      })
    default:
      return undefined
  }
}

/** Code for a call of `print`, `include` or `t`; `undefined` for any other node. */
export function emitRoleCall(site: ScriptSite, node: AnyNode): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const { program, roles, includes, rules } = site.script
  const write = (html: string): string => `${read(site.frame.write)}(${html})`
  const include = includes.get(node)
  if (include) {
    const html = concatenateAsOperand(emitInclude(site, include))
    return rules.include === 'prints' ? write(html) : html
  }
  const role = roles.get(node.callee)?.type
  if (role === 'print') return write(concatenate(node.arguments.flatMap((arg) => emitPrinted(site, arg))))
  if (role !== 'translate') return undefined
  const [key = literal(''), values] = node.arguments.map((arg) =>
    adopt(program, arg.type === 'SpreadElement' ? arg.argument : arg),
  )
  return emitExpression(site, { type: 'Translate', ...spanIn(program, node), key, values })
}
