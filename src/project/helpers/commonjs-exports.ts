import type { AnyNode, CallExpression } from 'acorn'
import { childrenOf, isFunction, keyOf, propertyOf, stringOf } from '../../compiler/analyze/tree.ts'
import { isNamed, requiredBy, type Script } from './script.ts'

/** What is known of a value without running the code that makes it. */
export interface KnownValue {
  names: Set<string>
  /** Otherwise it may be a function. */
  isObject: boolean
}

const objectWith = (names: Iterable<string> = []): KnownValue => ({ names: new Set(names), isObject: true })

const unknown = (): KnownValue => ({ names: new Set(), isObject: false })

const isModuleExports = (node: AnyNode): boolean =>
  node.type === 'MemberExpression' && isNamed(node.object, 'module') && propertyOf(node) === 'exports'

/**
 * Follows a CommonJS module's statements, outside its functions, to what `module.exports` ends up as. Node's own lexer
 * gives up at the first method of `module.exports = { a() {}, b() {} }`, which is how most helpers are written.
 */
export function commonJsExports(
  { program }: Script,
  knownValueOf: (specifier: string) => KnownValue | undefined,
): KnownValue {
  let exported = objectWith()
  const variables = new Map([['exports', exported]])

  function assign(target: AnyNode, value: KnownValue): KnownValue {
    const key = propertyOf(target)
    if (target.type === 'Identifier') variables.set(target.name, value)
    else if (isModuleExports(target)) exported = value
    else if (target.type === 'MemberExpression' && key !== undefined) {
      const owner = evaluate(target.object)
      // `module.exports.default = module.exports` only serves those who import it.
      if (owner !== value) owner.names.add(key)
    }
    return value
  }

  function merge(target = unknown(), ...sources: KnownValue[]): KnownValue {
    for (const { names } of sources) for (const name of names) target.names.add(name)
    return target
  }

  function call(node: CallExpression): KnownValue {
    const required = requiredBy(node)
    const specifier = required && stringOf(required)
    if (specifier) return knownValueOf(specifier) ?? unknown()
    const values = node.arguments.map(evaluate)
    const key = node.arguments[1] && stringOf(node.arguments[1])
    switch (node.callee.type === 'Identifier' ? node.callee.name : propertyOf(node.callee)) {
      case 'assign':
      case 'extend':
      case 'freeze':
        return merge(...values)
      case 'defineProperty':
        return merge(values[0], objectWith(key ? [key] : []))
      // What tsc makes of `export *`.
      case '__exportStar':
        return merge(values[1], objectWith([...(values[0]?.names ?? [])].filter((name) => name !== 'default')))
      // What esbuild makes of a module's exports.
      case '__export':
        return merge(...values)
      case '__toCommonJS':
        return merge(values[0], objectWith(['__esModule']))
      default:
        return unknown()
    }
  }

  function evaluate(node: AnyNode): KnownValue {
    if (isModuleExports(node)) return exported
    switch (node.type) {
      case 'Identifier':
        return variables.get(node.name) ?? unknown()
      case 'ObjectExpression':
        return objectWith(
          node.properties.flatMap((entry) =>
            entry.type === 'SpreadElement' ? [...evaluate(entry.argument).names] : (keyOf(entry) ?? []),
          ),
        )
      case 'AssignmentExpression':
        return assign(node.left, evaluate(node.right))
      case 'VariableDeclarator':
        return assign(node.id, node.init ? evaluate(node.init) : unknown())
      case 'CallExpression':
        return call(node)
      // `0 && (module.exports = { a })` never runs. Compilers write it for Node's lexer.
      case 'LogicalExpression':
        if (node.operator === '&&' && node.left.type === 'Literal' && !node.left.value) return unknown()
    }
    if (!isFunction(node) && node.type !== 'ClassBody') childrenOf(node).forEach(evaluate)
    return unknown()
  }

  evaluate(program)
  return exported
}
