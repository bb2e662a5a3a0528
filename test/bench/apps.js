// `node test/bench/apps.js [name...]` bundles all the views of each app in ../shared/conformance, with this plugin and
// with the app's own engine, and compares their bytes and speed.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { importEntry } from '../support/built.js'
import { write } from '../support/files.js'
import { originals } from './app-originals.js'
import { buildEntry, here, inFolder } from './bundle.js'
import { table } from './report.js'

const { default: templates } = await importEntry('esbuild')

const folder = join(here, '../../../shared/conformance')
const speedTargets = { dustjs: 4, Handlebars: 2.5 }

export const findApps = () =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .filter((path) => /^app-.*\.json$/.test(basename(path)))
    .map((path) => ({
      name: basename(path, '.json').slice(4),
      ...JSON.parse(readFileSync(join(folder, path), 'utf8')),
    }))

/** The code of both bundles. */
export function bundleApp({ files, options, cases }, minify = true) {
  const extension = extname(cases[0].entry)
  const { entry, alias } = originals[extension]
  const views = Object.fromEntries(Object.entries(files).filter(([file]) => file.endsWith(extension)))
  const names = Object.keys(views).map((file) => JSON.stringify(file))
  return inFolder({}, async (root) => {
    const build = async (code, plugins, more) => {
      write(root, { 'entry.js': code })
      return (await buildEntry(root, plugins, { minify, legalComments: 'none', ...more })).outputFiles[0].text
    }
    write(root, files)
    const settings = JSON.parse(JSON.stringify({ root, ...options }).replaceAll('<root>', root))
    const helpers = [...(files['helpers.js'] ?? '').matchAll(/export \{ \w+ as ["']?([^"' ]+)/g)].map(
      ([, name]) => name,
    )
    return {
      ours: await build(
        `${names.map((name, index) => `import view${index} from "./${name.slice(1)}`).join('\n')}
        export default { ${names.map((name, index) => `${name}: view${index}`)} }`,
        [templates(settings)],
      ),
      original: await build(entry(views, helpers), [], { alias }),
    }
  })
}

/** For each app: its engine, the bytes of both bundles, and how many times as fast ours is. */
export async function measureApps(only = []) {
  const results = []
  for (const app of findApps().filter(({ name }) => !only.length || only.some((part) => name.includes(part)))) {
    const { ours, original } = await bundleApp(app)
    const input = JSON.stringify({ app, bundles: { ours, original } })
    const times = JSON.parse(execFileSync(process.execPath, [join(here, 'apps-race.js')], { input }))
    const bytes = (code) => gzipSync(code, { level: 9 }).length
    results.push({
      name: app.name,
      engine: originals[extname(app.cases[0].entry)].engine,
      views: Object.keys(app.files).filter((file) => extname(file) in originals).length,
      ours: bytes(ours),
      original: bytes(original),
      speed: times.original / times.ours,
    })
  }
  return results
}

/** The geometric mean of the speeds, for each engine. */
function meanSpeeds(results) {
  return [...new Set(results.map(({ engine }) => engine))].map((engine) => {
    const speeds = results.filter((app) => app.engine === engine).map(({ speed }) => speed)
    return [engine, speeds.reduce((product, speed) => product * speed) ** (1 / speeds.length)]
  })
}

export const skipped = 'apps: skipped, since ../shared/conformance is not there'

export const appTable = (results) =>
  table(
    ['app', 'original', 'views', 'our bytes', "the original's", 'times as fast'],
    [
      ...results.map(({ name, engine, views, ours, original, speed }) => [
        name,
        engine,
        views,
        ours.toLocaleString('en'),
        original.toLocaleString('en'),
        speed.toFixed(1),
      ]),
      ...meanSpeeds(results).map(([engine, mean]) => [
        '**geometric mean**',
        engine,
        '',
        '',
        '',
        `**${mean.toFixed(1)}**`,
      ]),
    ],
  )

/** A line for each target that the results miss. */
export const findAppMisses = (results) => [
  ...results
    .filter(({ ours, original }) => ours >= original)
    .map(({ name, ours, original }) => `${name}, bytes: ${ours}, not under ${original}`),
  ...meanSpeeds(results)
    .filter(([engine, mean]) => mean < speedTargets[engine])
    .map(([engine, mean]) => `apps, speed against ${engine}: ${mean.toFixed(2)}, under ${speedTargets[engine]}`),
]

if (process.argv[1] === import.meta.filename) {
  const results = await measureApps(process.argv.slice(2))
  console.log(
    [results.length ? appTable(results) : skipped, ...findAppMisses(results).map((line) => `Missed: ${line}`)].join(
      '\n',
    ),
  )
}
