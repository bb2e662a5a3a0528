import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { builtUrl, importEntry } from '../support/built.js'
import { buildEntry, here, inFolder } from './bundle.js'
import { dustFiles, sources } from './sources.js'
import { median, race, raceAsync } from './timing.js'

const { default: templates } = await importEntry('esbuild')
const { compile } = await importEntry('compiler')

const require = createRequire(import.meta.url)

/** How many times as fast as dustjs we compile each set of Dust sources. Neither makes a source map. */
export function measureCompiling() {
  const dustjs = require('dustjs-linkedin')
  const sets = {
    list: [sources.dust.list],
    page: Object.values(dustFiles('page')),
    'list, 50 times over': [`${sources.dust.list}\n`.repeat(50)],
    'an article of 10 kB with 40 tags': [
      `<h2>{title}</h2>\n<p>${'Plain text, as most of a page is. '.repeat(14)}{name}</p>\n`.repeat(20),
    ],
  }
  const each = (texts, run) => () => texts.map(run).join('')
  return Object.fromEntries(
    Object.entries(sets).map(([name, texts]) => {
      const times = race(
        {
          ours: each(texts, (text) => compile(text, { dialect: 'dust' }).code),
          dustjs: each(texts, (text) => dustjs.compile(text, 'name')),
        },
        { warmUp: 1500 },
      )
      return [name, times.dustjs / times.ours]
    }),
  )
}

/**
 * Milliseconds for esbuild to build the same 1,000 Handlebars lists, no two alike, with each plugin: the `first` time in
 * a new process, and `again` in one that has built them before. Neither plugin keeps a result from build to build.
 */
export function measureBuilding() {
  const names = Array.from({ length: 1000 }, (_, index) => `t${index}`)
  const files = {
    'entry.js': names.map((name) => `export { default as ${name} } from './${name}.hbs'`).join('\n'),
    ...Object.fromEntries(names.map((name) => [`${name}.hbs`, `<h1>${name}</h1>${sources.handlebars.list}`])),
  }
  const handlebars = require('esbuild-plugin-handlebars')
  return inFolder(files, async (root) => {
    const once = (plugin) =>
      Number(execFileSync(process.execPath, [join(here, 'building-once.js'), plugin], { cwd: root }))
    const runs = Array.from({ length: 7 }, () => [
      once(builtUrl('src/entries/esbuild.js')),
      once('esbuild-plugin-handlebars'),
    ])
    return {
      first: { ours: median(runs.map(([ours]) => ours)), handlebars: median(runs.map(([, theirs]) => theirs)) },
      again: await raceAsync(
        { ours: () => buildEntry(root, [templates()]), handlebars: () => buildEntry(root, [handlebars()]) },
        9,
      ),
    }
  })
}

const shapes = {
  'dust, tags': ['dust', `${sources.dust.list}\n`],
  'dust, {': ['dust', '{'],
  'dust, unclosed {#a': ['dust', '{#a '],
  'dust, unclosed {!': ['dust', '{! '],
  'handybars, tags': ['handybars', `${sources.handybars.list}\n`],
  'handybars, {': ['handybars', '{'],
  'blue, tags': ['blue', `${sources.blue.list}\n`],
  'blue, <%': ['blue', '<%'],
  'brackets, [[': ['brackets', '[['],
  'ode, tags': ['ode', `${sources.ode.list}\n`],
  'ode, unclosed #{ and /*': ['ode', '#{ /* '],
}

/** How many times as long 1 MB takes to compile, or to refuse, as 100 kB. */
export async function measureCompileScaling() {
  const ratios = {}
  for (const [name, [dialect, unit]] of Object.entries(shapes)) {
    const run = (size, times) => {
      const source = Buffer.from(unit.repeat(size / unit.length)).toString()
      return () => {
        for (let count = 0; count < times; count++) {
          try {
            compile(source, { dialect })
          } catch (error) {
            if (error.name !== 'TemplateError') throw error
          }
        }
      }
    }
    const { small, large } = await raceAsync({ small: run(1e5, 10), large: run(1e6, 1) }, 5)
    ratios[name] = (large / small) * 10
  }
  return ratios
}
