import { isIdentifier, quote } from '../emit/code.ts'
import { isRequired } from './certainty.ts'
import type { Inferred } from './infer.ts'
import { needsOwnType, isLeaf, isVisited, nameShared, pathBelow } from './sharing.ts'
import { resolve, type DataPath, type Shape } from './shape.ts'
import { define, type Word } from './vocabulary.ts'

export interface Printed {
  type: string
  /** The declarations that `type` refers to. */
  aliases: string[]
}

const indent = (text: string): string => text.replaceAll('\n', '\n  ')

/** The primitives that have all of these keys. */
const primitivesWith = (keys: string[]): string[] => [
  ...(keys.every((key) => key in String.prototype) ? ['string'] : []),
  ...(keys.every((key) => key in Number.prototype) ? ['number'] : []),
  ...(keys.every((key) => key in BigInt.prototype) ? ['bigint'] : []),
  ...(keys.every((key) => key in Boolean.prototype) ? ['boolean'] : []),
]

const requiredKeys = (dataPath: DataPath | undefined): string[] =>
  dataPath && !dataPath.filled ? [...dataPath.keys].filter(([, below]) => isRequired(below)).map(([key]) => key) : []

export function printData(root: Inferred): Printed {
  const names = nameShared(root)
  const words = new Set<Word>()
  const word = (name: Word): string => (words.add(name), name)

  function fields(shape: Shape, dataPath: DataPath | undefined): string {
    const required = new Set(requiredKeys(dataPath))
    const lines = [...shape.keys].map(([key, below]) => {
      const name = isIdentifier(key) ? key : quote(key)
      return `${name}${required.has(key) ? '' : '?'}: ${indent(typeOf(resolve(below), pathBelow(dataPath, key)))}`
    })
    // With no optional key to misspell, a wrong key shows as a missing one, and further keys can be let in.
    const isOpen = shape.traits.has('open') || shape.traits.has('receiver') || required.size === lines.length
    if (isOpen) lines.push('[key: string]: any')
    const short = `{ ${lines.join('; ')} }`
    return short.length <= 72 && !short.includes('\n') ? short : `{\n  ${lines.join('\n  ')}\n}`
  }

  function list(shape: Shape, item: Shape, dataPath: DataPath | undefined): string[] {
    const type = typeOf(item, dataPath?.item)
    if (dataPath && shape.traits.has('iterated') && !shape.traits.has('indexed') && !shape.keys.size) {
      return [
        `${word('List')}<${type}>`,
        ...primitivesWith(requiredKeys(dataPath.item)).filter((name) => name === 'string'),
      ]
    }
    const keys = requiredKeys(dataPath)
    const array = /^\w+$/.test(type) ? `readonly ${type}[]` : `ReadonlyArray<${type}>`
    return [array, `${word('Having')}<${keys.map(quote).join(' | ') || 'never'}>`, ...primitivesWith(keys)]
  }

  function loose(shape: Shape): string {
    const keys = (): string => fields(shape, undefined)
    if (shape.item) return [...list(shape, resolve(shape.item), undefined).slice(0, 2), word('Scalar')].join(' | ')
    return `${word(shape.traits.has('keyed') ? 'Each' : shape.traits.has('context') ? 'Section' : 'Maybe')}<${keys()}>`
  }

  function typeOf(shape: Shape, dataPath: DataPath | undefined): string {
    if (isLeaf(shape)) return dataPath?.called && isRequired(dataPath) ? word('Method') : 'unknown'
    if (!dataPath || !needsOwnType(shape, dataPath)) return names.get(shape) ?? loose(shape)
    const keys = requiredKeys(dataPath)
    const members = shape.item
      ? list(shape, resolve(shape.item), dataPath)
      : keys.length
        ? [...primitivesWith(keys), fields(shape, dataPath)]
        : [`${word('Maybe')}<${fields(shape, dataPath)}>`]
    return [...members, ...(dataPath.mustBeNonNull && !dataPath.tested ? [] : [word('Nothing')])].join(' | ')
  }

  const { shape, dataPath } = root
  const hasRequired = requiredKeys(dataPath).length > 0
  const type =
    !shape.keys.size || (shape.item && isVisited(shape))
      ? 'unknown'
      : shape.item || (isVisited(shape) && !hasRequired)
        ? typeOf(shape, { ...dataPath, mustBeNonNull: true })
        : fields(shape, dataPath) + (hasRequired ? '' : ' & object')
  const aliases = [...names].map(([shared, name]) => `type ${name} = ${loose(shared)}`)
  return { type, aliases: [...aliases, ...define(words)] }
}
