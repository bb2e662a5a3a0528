import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadedDialect } from '../../src/dialects/all.ts'
import { checkOptions } from '../../src/options/project.ts'
import { createProject } from '../../src/project/project.ts'
import { bundle } from '../support/bundlers.js'
import { lay } from '../support/files.js'

function open(options, files, links = {}, folder = '') {
  const root = lay(Object.fromEntries(files.map((file) => [file, ''])))
  const link = (path, target) => symlinkSync(join(root, target), join(root, path))
  for (const [path, target] of Object.entries(links)) link(path, target)
  const project = createProject(options, join(root, folder), loadedDialect)
  const where = (question) => files.filter((file) => project[question](join(root, file)))
  return { root, project, link, where }
}

const files = ['web/a.dust', 'web/b.sql.dust', 'sql/c.dust', 'sql/d.dust']

test.each([
  ['!*.sql.dust', ['web/a.dust', 'sql/c.dust', 'sql/d.dust']],
  ['!sql', ['web/a.dust', 'web/b.sql.dust']],
  [['!./sql/**', '!**/*.sql.dust'], ['web/a.dust']],
  [['web/**', '!*.sql.dust'], ['web/a.dust']],
  [['!*.sql.dust', 'web/**'], ['web/a.dust']],
  [
    ['**', '!sql/**', 'sql/d.dust'],
    ['web/a.dust', 'web/b.sql.dust', 'sql/d.dust'],
  ],
  ['!(sql)/*.dust', ['web/a.dust', 'web/b.sql.dust']],
  ['./{web,mail}', ['web/a.dust', 'web/b.sql.dust']],
  ['{web,mail}', ['web/a.dust', 'web/b.sql.dust']],
  ['**/web', ['web/a.dust', 'web/b.sql.dust']],
  ['**/web/', ['web/a.dust', 'web/b.sql.dust']],
  ['!**/sql', ['web/a.dust', 'web/b.sql.dust']],
  ['web/*.{dust}', ['web/a.dust', 'web/b.sql.dust']],
])('escape: %j escapes %j', (escape, escaped) => {
  expect(open({ escape }, files).where('escapes')).toEqual(escaped)
})

test('a negation does not match the folders above the project', () => {
  const { where } = open({ escape: '!**/sql/**' }, ['sql/app/a.dust', 'sql/app/sql/b.dust'], {}, 'sql/app')
  expect(where('escapes')).toEqual(['sql/app/a.dust'])
})

test('`**/name` takes in folders at any depth, but none above the project', () => {
  const inside = ['sql/app/a.dust', 'sql/app/deep/sql/b.dust']
  expect(open({ escape: '!**/sql' }, inside, {}, 'sql/app').where('escapes')).toEqual(['sql/app/a.dust'])
  expect(open({ exclude: '**/sql' }, inside, {}, 'sql/app').where('dialectOf')).toEqual(['sql/app/a.dust'])
})

test('a folder after a wildcard may have parentheses in its name', () => {
  const routes = ['routes/(shop)/a.dust', 'routes/b.dust']
  expect(open({ escape: '**/(shop)/**' }, routes).where('escapes')).toEqual(['routes/(shop)/a.dust'])
})

test('`partials` reads folders and a lone extension in braces as `escape` does', async () => {
  const cards = { 'page.dust': '{>"{card}"/}', 'cards/one.dust': 'one', 'cards/a/drafts/b.dust': 'SECRET' }
  const { code, page } = await bundle(cards, { options: { partials: ['cards/**/*.{dust}', '!**/drafts'] } })
  expect(page({ card: 'one' })).toBe('one')
  expect(code).not.toContain('SECRET')
})

test.each(['wbe/**', 'wbe', '.dust', 'web/**,mail/**', 'web/*.dsut'])(
  'escape: %j, which can match nothing, is warned of',
  (escape) => {
    const { root, project } = open({ escape }, files)
    const { diagnostics } = project.compile(join(root, 'web/a.dust')).unit.report
    expect(diagnostics.map(({ code }) => code)).toEqual(['unmatched-escape'])
  },
)

test.each([
  [{ include: '!sql/**' }, ['web/a.dust', 'web/b.sql.dust']],
  [{ include: [/\.dust$/, '!*.sql.dust', '!c.dust'] }, ['web/a.dust', 'sql/d.dust']],
  [{ exclude: ['sql/**', '!d.dust'] }, ['web/a.dust', 'web/b.sql.dust', 'sql/d.dust']],
  [{ exclude: '!web' }, ['web/a.dust', 'web/b.sql.dust']],
])('%j takes in %j', (options, taken) => {
  expect(open(options, files).where('dialectOf')).toEqual(taken)
})

test('data cannot choose a partial that a negation takes out', async () => {
  const cards = { 'page.dust': '{>"{card}"/}', 'cards/one.dust': 'one', 'cards/_secret.dust': 'SECRET' }
  const { code, page } = await bundle(cards, { options: { partials: ['!cards/_*', 'cards/*.dust'] } })
  expect(page({ card: 'one' })).toBe('one')
  expect(code).not.toContain('SECRET')
})

test('a negation takes a file out of `locales`', async () => {
  const site = { 'page.dust': '{@t key="hi"/}', 'l/en.json': '{ "hi": "Hi" }', 'l/_schema.json': '[]' }
  expect((await bundle(site, { options: { locales: ['l/*.json', '!l/_*'] } })).page({})).toBe('Hi')
})

test.each([{ dialects: { '!a.html': 'ejs' } }, { partials: '!a/*' }, { locales: ['!a.json'] }])(
  '%j is refused',
  (options) => {
    expect(() => checkOptions(options)).toThrow(new RegExp(`\`${Object.keys(options)[0]}\`.*"!"`))
  },
)

test.each([
  ['src/web/**', { 'src/web/kit': 'shared' }],
  ['**/web/**', { 'src/web/kit': 'shared' }],
  ['**/web', { 'src/web/kit': 'shared' }],
  ['src/*/kit/deep/*.dust', { 'src/web/kit': 'shared' }],
  ['src/web/*.dust', { 'src/web/card.dust': 'shared/deep/b.dust' }],
  ['*.html.dust', { 'src/card.html.dust': 'shared/deep/b.dust' }],
  ['src/web/**', { 'src/web/one': 'between', 'between/two': 'shared', 'between/back': 'src/web' }],
])('escape: %j reaches a file behind the links %j', (escape, links) => {
  const { where } = open({ escape }, ['src/web/a.txt', 'between/a.txt', 'shared/deep/b.dust', 'sql/c.dust'], links)
  expect(where('escapes').filter((file) => file.endsWith('.dust'))).toEqual(['shared/deep/b.dust'])
})

test('a link from a folder that is not escaped leaves the file escaped', () => {
  const { where } = open({ escape: '!sql/**' }, files, { 'sql/pages': 'web' })
  expect(where('escapes')).toContain('web/a.dust')
})

test('`dialects` and `include` follow links too, and a new link is seen after a refresh', () => {
  const options = { include: 'src/**', dialects: { 'src/old/**': 'lodash' } }
  const { root, project, link } = open(options, ['src/old/a.ejs', 'x/b.ejs', 'y/c.ejs'], { 'src/old/x': 'x' })
  const dialects = () => ['x/b.ejs', 'y/c.ejs'].map((file) => project.dialectOf(join(root, file)))
  expect(dialects()).toEqual(['lodash', undefined])
  link('src/y', 'y')
  project.refresh()
  expect(dialects()).toEqual(['lodash', 'ejs'])
})

test('a mistyped bare folder in `escape` is a warning', async () => {
  const { warnings } = await bundle({ 'web/page.dust': '{x}' }, { options: { escape: 'wbe' } })
  expect(warnings).toEqual([expect.stringContaining('"wbe"')])
})

test.each([
  [{ include: '**/*.{dust,ejs}' }, true],
  [{ include: /\.(dust|ejs)$/ }, true],
  [{ include: 'web/a.dust' }, true],
  [{ dialects: { 'web/**': 'jet' } }, true],
  [{ include: 'web/**' }, false],
  [{}, false],
])('whether %j names web/a.dust: %s', (options, isNamed) => {
  const { root, project } = open(options, files)
  expect(project.namedBy(join(root, 'web/a.dust')).length > 0).toBe(isNamed)
})
