import { fileURLToPath } from 'node:url'
import { isRecord } from '../../../options/checks.ts'
import { helperSpecifiers } from '../../../project/helpers/sources.ts'
import { typedFilter } from '../../../project/helpers/typescript.ts'
import { moduleId, pluginName } from '../../../project/module-ids.ts'
import { hasSharedExtension } from '../../ownership.ts'
import type { Session } from '../../session.ts'
import { fingerprint } from './cache.ts'
import { foreignMark } from './html-pages.ts'
import type { LoaderOptions, Templates } from './loader.ts'
import { isCatchAll, readsSource, rulesFor } from './user-rules.ts'

const loaderFile = (name: string): string => fileURLToPath(new URL(`./${name}.js`, import.meta.url))

/** Neither bundler finds or reads TypeScript unless it is set up to, and it is we who import the helpers. */
const helperRule = (session: Session): object => ({
  test: typedFilter,
  include: (file: string) => session.isHelperSource(file),
  enforce: 'post',
  loader: loaderFile('strip-loader'),
  resolve: {
    fullySpecified: false,
    extensions: ['...', '.ts', '.mts', '.tsx'],
    extensionAlias: { '.js': ['.js', '.ts'], '.mjs': ['.mjs', '.mts'] },
  },
})

const isAttributeRule = (rule: unknown): boolean => isRecord(rule) && !!(rule.with ?? rule.assert)

/** Puts our loader on both sides of the user's rules: see `turnOf`. */
export function addRules(
  session: Session,
  templates: Templates,
  module: { rules: unknown[]; defaultRules?: unknown[] },
): void {
  const userRules = [...module.rules]
  const isTemplate = (file: string): boolean => !!file && session.isTemplate(moduleId(file, ''))
  const isReadByOthers = (file: string): boolean =>
    !session.isNamed(file) && rulesFor(userRules, file).some(readsSource)
  // Even a loader that passes the text on would disturb some, such as thread-loader and those that ask if they are last.
  const mayBeOurs = (file: string): boolean => isTemplate(file) && !(hasSharedExtension(file) && isReadByOthers(file))
  const forTemplates = (rules: unknown[]): object => ({
    test: session.filter,
    include: mayBeOurs,
    resourceQuery: { not: [/[?&](?:raw|url)(?:[&=]|$)/] },
    resourceFragment: { not: [foreignMark] },
    dependency: { not: ['url'] },
    rules,
  })

  const identity = `${pluginName}-${fingerprint(session)}`
  function loaderRule(turn: LoaderOptions['turn']): object {
    const use = (format: LoaderOptions['format']): object[] => [
      { loader: loaderFile('loader'), ident: `${identity}-${turn}-${format}`, options: { templates, turn, format } },
    ]
    return {
      oneOf: [
        { dependency: { not: [/^(?:commonjs|amd)$/] }, use: use('module') },
        // The CommonJS module requires the ES module of the same file.
        { issuer: isTemplate, use: use('module') },
        { use: use('commonjs') },
      ],
    }
  }

  const needsType = (file: string): boolean =>
    session.isNamed(file) ||
    /\.json$/i.test(file) ||
    (!hasSharedExtension(file) && rulesFor(userRules, file).some(isCatchAll))

  module.rules.unshift(forTemplates([loaderRule('last')]))
  module.rules.push(
    forTemplates([
      loaderRule('first'),
      // Another loader's module may register the template when it is imported.
      { exclude: isReadByOthers, sideEffects: false },
      // The bundler's own rules are repeated, so that `with { type: 'text' }` goes before our type.
      {
        include: needsType,
        rules: [{ type: 'javascript/auto' }, ...(module.defaultRules ?? []).filter(isAttributeRule)],
      },
    ]),
  )
  if (helperSpecifiers(session.options).length) module.rules.push(helperRule(session))
}
