import type { RuntimeName } from '../compiler/ir/expressions.ts'

/** What `{{#name args}}body{{else}}other{{/name}}` does with a helper. `other` always keeps the context. */
type BlockForm =
  /** `body` if the result is truthy, else `other`. The context is unchanged. JavaScript's test is enough. */
  | 'test'
  /** As `test`, with the result as the context of `body`. */
  | 'with'
  /** `body` with the result as its context unless the result is `undefined`: 0, `''`, false and null count as found. */
  | 'found'
  /** `{{#each result}}`: hash arguments are variables in `body`, and a string that is not empty is one item. */
  | 'each'
  /**
   * The helper is not called. As `each` over the first argument, with the second (default `', '`) printed between the
   * renderings of `body`.
   */
  | 'join'
  /** The rendered `body` is always the first argument, before those written. The result prints; `other` never does. */
  | 'text'
  /** The result prints; `body` and `other` are ignored. */
  | 'none'

export interface KitHelper {
  /** The export of the runtime to call. */
  runtime: KitName
  /** The fewest arguments. The body of a `text` block counts as one; hash arguments do not. */
  least: number
  block: BlockForm
  /** The hash arguments that it reads. If any is written, they go in one plain object after the other arguments. */
  hash?: readonly string[]
  /** The second argument of a block that writes only one, so that the result is a collection and not a lone item. */
  blockCount?: 1
  /** Its second argument may be a function, so a name there may be that of the user's helper. */
  takesFunction?: true
  /**
   * It only changes letter case, so the result of its `text` block is still markup and needs no second escaping. Other
   * `text` results are data: `urldecode` and `replace` can make a `<` out of escaped input.
   */
  keepsMarkup?: true
}

type KitName = Extract<RuntimeName, `kit${string}`>

/** Every name that a template may write for a helper of the kit. */
export const kit: ReadonlyMap<string, KitHelper> = new Map<string, KitHelper>([
  ['add', { runtime: 'kitAdd', least: 1, block: 'none' }],
  ['after', { runtime: 'kitAfter', least: 1, block: 'each' }],
  ['all', { runtime: 'kitAll', least: 1, block: 'with' }],
  ['any', { runtime: 'kitAny', least: 1, block: 'with' }],
  ['bytes', { runtime: 'kitBytes', least: 1, block: 'none' }],
  ['ceil', { runtime: 'kitCeil', least: 1, block: 'none' }],
  ['compare', { runtime: 'kitCompare', least: 2, block: 'test' }],
  ['date', { runtime: 'kitDate', least: 0, block: 'none', hash: ['parse'] }],
  ['div', { runtime: 'kitDiv', least: 1, block: 'none' }],
  ['empty', { runtime: 'kitEmpty', least: 0, block: 'test' }],
  ['endsWith', { runtime: 'kitEndsWith', least: 2, block: 'test' }],
  ['even', { runtime: 'kitEven', least: 1, block: 'test' }],
  ['filter', { runtime: 'kitFilter', least: 1, block: 'each', takesFunction: true }],
  ['first', { runtime: 'kitFirst', least: 1, block: 'each', blockCount: 1 }],
  ['floor', { runtime: 'kitFloor', least: 1, block: 'none' }],
  ['fromNow', { runtime: 'kitFromNow', least: 1, block: 'none' }],
  ['get', { runtime: 'kitGet', least: 2, block: 'found' }],
  ['gt', { runtime: 'kitGt', least: 2, block: 'test' }],
  ['gte', { runtime: 'kitGte', least: 2, block: 'test' }],
  ['has', { runtime: 'kitHas', least: 2, block: 'test' }],
  ['includes', { runtime: 'kitIncludes', least: 2, block: 'test', hash: ['regex'] }],
  ['is', { runtime: 'kitIs', least: 2, block: 'test' }],
  ['isLike', { runtime: 'kitIsLike', least: 2, block: 'test' }],
  ['isNot', { runtime: 'kitIsNot', least: 2, block: 'test' }],
  ['isNotLike', { runtime: 'kitIsNotLike', least: 2, block: 'test' }],
  ['join', { runtime: 'kitJoin', least: 1, block: 'join' }],
  ['keys', { runtime: 'kitKeys', least: 0, block: 'each' }],
  ['last', { runtime: 'kitLast', least: 1, block: 'each', blockCount: 1 }],
  ['length', { runtime: 'kitLength', least: 1, block: 'test' }],
  ['log', { runtime: 'kitLog', least: 0, block: 'none' }],
  ['lookup', { runtime: 'kitGet', least: 2, block: 'found' }],
  ['lowercase', { runtime: 'kitLowercase', least: 0, block: 'text', keepsMarkup: true }],
  ['lt', { runtime: 'kitLt', least: 2, block: 'test' }],
  ['lte', { runtime: 'kitLte', least: 2, block: 'test' }],
  ['max', { runtime: 'kitMax', least: 1, block: 'none' }],
  ['mean', { runtime: 'kitMean', least: 1, block: 'none' }],
  ['min', { runtime: 'kitMin', least: 1, block: 'none' }],
  ['mul', { runtime: 'kitMul', least: 1, block: 'none' }],
  ['not', { runtime: 'kitNot', least: 0, block: 'test' }],
  ['notEmpty', { runtime: 'kitNotEmpty', least: 0, block: 'test' }],
  ['number', { runtime: 'kitNumber', least: 1, block: 'none', hash: ['locale', 'currency'] }],
  ['numberFormat', { runtime: 'kitNumberFormat', least: 1, block: 'none' }],
  ['odd', { runtime: 'kitOdd', least: 1, block: 'test' }],
  ['ordinalize', { runtime: 'kitOrdinalize', least: 1, block: 'none' }],
  ['padEnd', { runtime: 'kitPadEnd', least: 0, block: 'none' }],
  ['padStart', { runtime: 'kitPadStart', least: 0, block: 'none' }],
  ['phone', { runtime: 'kitPhone', least: 1, block: 'none' }],
  ['pi', { runtime: 'kitPi', least: 0, block: 'none' }],
  ['pow', { runtime: 'kitPow', least: 2, block: 'none' }],
  ['random', { runtime: 'kitRandom', least: 0, block: 'none' }],
  ['replace', { runtime: 'kitReplace', least: 2, block: 'text' }],
  ['reverse', { runtime: 'kitReverse', least: 1, block: 'text' }],
  ['round', { runtime: 'kitRound', least: 1, block: 'none' }],
  ['slice', { runtime: 'kitSlice', least: 2, block: 'each' }],
  ['slugify', { runtime: 'kitSlugify', least: 1, block: 'none' }],
  ['sort', { runtime: 'kitSort', least: 1, block: 'each', takesFunction: true }],
  ['split', { runtime: 'kitSplit', least: 1, block: 'each' }],
  ['startsWith', { runtime: 'kitStartsWith', least: 2, block: 'test' }],
  ['stringify', { runtime: 'kitStringify', least: 1, block: 'none' }],
  ['sub', { runtime: 'kitSub', least: 1, block: 'none' }],
  ['ucfirst', { runtime: 'kitUcfirst', least: 1, block: 'text', keepsMarkup: true }],
  ['ucsentences', { runtime: 'kitUcsentences', least: 1, block: 'text', keepsMarkup: true }],
  ['ucwords', { runtime: 'kitUcwords', least: 1, block: 'text', keepsMarkup: true }],
  ['unless', { runtime: 'kitNot', least: 0, block: 'test' }],
  ['uppercase', { runtime: 'kitUppercase', least: 1, block: 'text', keepsMarkup: true }],
  ['urldecode', { runtime: 'kitUrldecode', least: 1, block: 'text' }],
  ['urlencode', { runtime: 'kitUrlencode', least: 1, block: 'text' }],
  ['values', { runtime: 'kitValues', least: 0, block: 'each' }],
])
