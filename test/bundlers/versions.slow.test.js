import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { write } from '../support/files.js'
import { layWith, resultOf } from '../support/packages.js'

const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8')

const files = {
  'scenario.js': read('versions/scenario.js'),
  'drivers.js': read('versions/drivers.js'),
  'entry.js': `
    import page from './views/page.dust'
    import later from './views/page.dust?async'
    import card from './card.html'
    import loud from './LOUD.DUST'
    import theirs from './theirs.hbs'
    import ours from './ours.hbs'
    export default (data) => Promise.all([page, later, card, loud, theirs, ours].map((render) => render(data)))`,
  'views/page.dust': '{@t key="hi"/} {x|twice} {>"row-{kind}"/}',
  'views/row-a.dust': 'a',
  'card.html': '<%= x %>',
  'LOUD.DUST': '{x}',
  'theirs.hbs': '{{x}}',
  'ours.hbs': '{{x}}',
  'rival.cjs': `module.exports = (text) => 'export default () => ' + JSON.stringify('theirs: ' + text)`,
  'helpers.ts': 'export const twice = (text: string): string => text + text',
  'locales/en.json': '{ "hi": "Hi" }',
  'broken.js': `export { default } from './broken.dust'`,
  'broken.dust': '\n{@nope/}',
  'requires.js': `export { default } from './requires.cjs'`,
  'requires.cjs': `module.exports = (data) => require('./LOUD.DUST')(data)`,
  'index.html': '<script type="module" src="/uses-kit.js"></script>',
  'uses-kit.js': `import kit from 'kit'\nconsole.log(kit())`,
}

const kit = {
  'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
  'node_modules/kit/index.js': `import badge from './badge.dust'\nexport default () => badge({})`,
  'node_modules/kit/badge.dust': 'BADGE',
}

const { peerDependencies } = JSON.parse(read('../../package.json'))

/** The first and the newest release of each major version that a range allows. */
const endsOf = (range) =>
  range.split(' || ').flatMap((part) => {
    const [, sign, lowest] = /^(\^|>=)(.+)$/.exec(part)
    // The registry has no earlier Rollup 5.
    return [lowest === '5.0.0' ? '5.0.2' : lowest, sign === '^' ? lowest.split('.')[0] : 'latest']
  })

const peers = Object.entries(peerDependencies)
  .map(([name, range]) => ({ name, range, bundler: name === '@rspack/core' ? 'rspack' : name }))
  .filter(({ bundler }) => ['vite', 'rollup', 'esbuild', 'rolldown', 'webpack', 'rspack'].includes(bundler))
  .flatMap(({ name, range, bundler }) => endsOf(range).map((version) => [`${name}@${version}`, bundler]))

const printed = (x, row) => [`Hi ${x}${x} ${row}`, `Hi ${x}${x} ${row}`, x, x, 'theirs: {{x}}', x]

const required = { required: '&lt;' }
const particular = {
  webpack: required,
  rspack: required,
  vite: {
    served: 'Hi &lt;&lt; a',
    shared: '&lt;',
    packaged: expect.stringContaining('BADGE'),
    edited: 'Hello &lt;&lt; a',
  },
}

test.for(peers)('%s builds, reports and watches', { timeout: 300_000 }, async ([peer, bundler], { skip }) => {
  // Rollup 5 needs Node 22, which npm has as a package for Linux.
  const newerNode = peer.startsWith('rollup@5') && parseInt(process.versions.node) < 22 && `node-linux-${process.arch}`
  skip(!!newerNode && process.platform !== 'linux')
  const root = await layWith([peer, ...(newerNode ? [`${newerNode}@22`] : [])], files)
  write(root, kit)
  const node = newerNode ? join(root, 'node_modules', newerNode, 'bin/node') : undefined
  expect(await resultOf(root, ['scenario.js', bundler], node)).toEqual({
    unescaped: printed('<', 'a'),
    escaped: printed('&lt;', 'a'),
    error: expect.stringMatching(/broken\.dust:2:1: .*nope/),
    warnings: [expect.stringMatching(/broken\.dust:2:1: .*nope/)],
    watched: printed('&lt;', 'new'),
    ...particular[bundler],
  })
})
