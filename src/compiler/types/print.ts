import { isIdentifier, quote } from '../emit/code.ts'
import { isExpected, throwsIfAbsent } from './certainty.ts'
import type { Inferred } from './infer.ts'
import { createNamer, isLeaf, isVisited, nameShared, needsOwnType, pathBelow } from './sharing.ts'
import { resolve, type DataPath, type Shape } from './shape.ts'
import { define, type Word } from './vocabulary.ts'

export interface PrintedType {
  type: string
  /** Not a list, nor a union. */
  isObject: boolean
  /** The declarations that `type` refers to. */
  aliases: string[]
}

/** The primitives that have all of these keys. */
const primitivesWith = (keys: string[]): string[] =>
  [String, Number, BigInt, Boolean]
    .filter(({ prototype }) => keys.every((key) => key in prototype))
    .map(({ name }) => name.toLowerCase())

const keysWhere = (dataPath: DataPath | undefined, test: (below: DataPath) => boolean): string[] =>
  dataPath && !dataPath.filled ? [...dataPath.keys].filter(([, below]) => test(below)).map(([key]) => key) : []

const expectedKeys = (dataPath: DataPath | undefined): string[] => keysWhere(dataPath, isExpected)

/** A key is required where rendering throws without it. Under `strict`, printing it is enough for that. */
export function printData(root: Inferred, strict: boolean): PrintedType {
  const names = nameShared(root)
  const words = new Set<Word>()
  const word = (name: Word): string => (words.add(name), name)
  const isRequired = (dataPath: DataPath): boolean => isExpected(dataPath) && (strict || throwsIfAbsent(dataPath))

  function spelledOut(shape: Shape, dataPath: DataPath | undefined): string {
    const required = new Set(keysWhere(dataPath, isRequired))
    const lines = [...shape.keys].map(([key, below]) => {
      const name = isIdentifier(key) ? key : quote(key)
      return `${name}${required.has(key) ? '' : '?'}: ${typeOf(resolve(below), pathBelow(dataPath, key))}`
    })
    // With no optional key to misspell, a wrong key shows as a missing one, and further keys can be let in.
    const isOpen = shape.traits.has('open') || shape.traits.has('receiver') || required.size === lines.length
    if (isOpen) lines.push('[key: string]: any')
    const short = `{ ${lines.join('; ')} }`
    return short.length <= 72 ? short : `{\n  ${lines.join('\n  ')}\n}`
  }

  const objects: string[] = []
  const nameOf = createNamer('Fields')

  /** All but the simplest objects get a name, or each of tsc's errors would repeat everything below them. */
  function fields(shape: Shape, dataPath: DataPath | undefined): string {
    const type = spelledOut(shape, dataPath)
    if (type.length <= 48 && !/[[{<]/.test(type.slice(1))) return type
    const name = nameOf(shape)
    objects.push(`type ${name} = ${type}`)
    return name
  }

  /** The members of the union for something that has items. */
  function list(shape: Shape, item: Shape, dataPath: DataPath | undefined): string[] {
    const type = typeOf(item, dataPath?.item)
    const isOnlyLooped = !shape.traits.has('indexed') && !shape.keys.size
    if (isOnlyLooped && shape.traits.has('values')) return [`${word('Values')}<${type}>`]
    if (isOnlyLooped && dataPath && shape.traits.has('iterated')) {
      const mayBeString = primitivesWith(expectedKeys(dataPath.item)).includes('string')
      return [`${word('List')}<${type}>`, ...(mayBeString ? ['string'] : [])]
    }
    const keys = expectedKeys(dataPath)
    const array = /^\w+$/.test(type) ? `readonly ${type}[]` : `ReadonlyArray<${type}>`
    return [array, `${word('ObjectWith')}<${keys.map(quote).join(' | ') || 'never'}>`, ...primitivesWith(keys)]
  }

  /** The type of a shape of which nothing is required. */
  function loose(shape: Shape): string {
    if (shape.item) return [...list(shape, resolve(shape.item), undefined).slice(0, 2), word('Primitive')].join(' | ')
    const kind = shape.traits.has('keyed') ? 'Each' : shape.traits.has('context') ? 'Section' : 'Maybe'
    return `${word(kind)}<${fields(shape, undefined)}>`
  }

  function leaf(dataPath: DataPath | undefined): string {
    if (dataPath && throwsIfAbsent(dataPath)) return dataPath.called ? word('Method') : '{}'
    return dataPath?.key !== undefined && isRequired(dataPath) ? '{} | null' : 'unknown'
  }

  function typeOf(shape: Shape, dataPath: DataPath | undefined): string {
    if (isLeaf(shape)) return leaf(dataPath)
    const rejectsNull = !!dataPath && (throwsIfAbsent(dataPath) || (dataPath.key !== undefined && isRequired(dataPath)))
    const keys = expectedKeys(dataPath)
    const isOwn = dataPath && needsOwnType(shape, dataPath)
    if (!isOwn || (!shape.item && !keys.length)) {
      const type = isOwn ? `${word('Maybe')}<${fields(shape, dataPath)}>` : (names.get(shape) ?? loose(shape))
      return rejectsNull ? `Exclude<${type}, null | undefined>` : type
    }
    const members = shape.item
      ? list(shape, resolve(shape.item), dataPath)
      : [...primitivesWith(keys), fields(shape, dataPath)]
    return [...members, ...(rejectsNull ? [] : [word('Falsy')])].join(' | ')
  }

  const { shape, dataPath } = root
  const expectsKeys = expectedKeys(dataPath).length > 0
  const isObject = shape.keys.size > 0 && !shape.item && (expectsKeys || !isVisited(shape))
  function rootType(): string {
    if (isObject) return expectsKeys ? spelledOut(shape, dataPath) : `${fields(shape, dataPath)} & object`
    if (!shape.keys.size || (shape.item && isVisited(shape))) return 'unknown'
    return typeOf(shape, { ...dataPath, mustBeNonNull: !!shape.item, tested: false })
  }
  const type = rootType()
  const shared = [...names].map(([below, name]) => `type ${name} = ${loose(below)}`)
  return { type, isObject, aliases: [...objects.reverse(), ...shared, ...define(words)] }
}
