import { isRecord } from '../../../options/checks.ts'

// What the user's own `module.rules` say about a file. A loader can see the other loaders, but by then the module's
// type and `sideEffects` are settled.

type Rule = Record<string, unknown>

/** Loaders that take JavaScript. On a template they are meant for the code that we make of it. */
export const scriptLoader =
  /(?:^|[\\/:])(?:(?:next-)?(?:babel|swc|esbuild|oxc|sucrase|buble|ts|source-map|thread|cache|imports|exports|expose|apply|extract|val)-loader|[\w-]*(?:react-refresh|istanbul)[\w-]*)(?:[\\/.?]|$)/

function holds(condition: unknown, file: string): boolean {
  if (typeof condition === 'string') return file.startsWith(condition)
  if (condition instanceof RegExp) return file.search(condition) >= 0
  if (typeof condition === 'function') return !!condition(file)
  if (Array.isArray(condition)) return condition.some((each) => holds(each, file))
  if (!isRecord(condition)) return true
  const { and, or, not } = condition
  return [and].flat().every((each) => holds(each, file)) && holds(or, file) && !(not && holds(not, file))
}

const otherConditions = [
  'resourceQuery',
  'resourceFragment',
  'issuer',
  'issuerLayer',
  'dependency',
  'mimetype',
  'scheme',
  'compiler',
  'descriptionData',
  'with',
  'assert',
]

const applies = (rule: unknown, file: string): rule is Rule =>
  isRecord(rule) &&
  !otherConditions.some((key) => rule[key] !== undefined) &&
  holds({ and: [rule.test, rule.include, rule.resource, rule.realResource], not: rule.exclude }, file)

/** The rules that apply to the file however it is imported. */
export function rulesFor(rules: unknown, file: string, onlyFirst = false): Rule[] {
  const found = Array.isArray(rules) ? rules.filter((rule) => applies(rule, file)) : []
  return found
    .slice(0, onlyFirst ? 1 : undefined)
    .flatMap((rule) => [rule, ...rulesFor(rule.rules, file), ...rulesFor(rule.oneOf, file, true)])
}

/** Such as Create React App's last rule, which makes an asset of every file that no other rule knows. */
export const isCatchAll = (rule: Rule): boolean => !!rule.type && !rule.test && !rule.resource

export const readsSource = (rule: Rule): boolean =>
  !rule.enforce &&
  [rule.loader, rule.use].flat().some((use) => !!use && !scriptLoader.test(String(isRecord(use) ? use.loader : use)))
