import { importEntry } from '../support/built.js'
import { dustFiles, sources } from './sources.js'

const { default: templates } = await importEntry('esbuild')

const project = (extension, named, options) => ({
  plugins: [templates(options)],
  files: {
    'entry.js': `export { default } from './${Object.keys(named)[0]}.${extension}'`,
    ...Object.fromEntries(Object.entries(named).map(([name, source]) => [`${name}.${extension}`, source])),
  },
})

const single = (dialect, extension) => (workload) => project(extension, { [workload]: sources[dialect][workload] })

/** From a workload's name to a project that builds it, with default options. */
export const ours = {
  blue: single('blue', 'tpl'),
  brackets: single('brackets', 'tpl'),
  ode: single('ode', 'ode'),
  ejs: single('ejs', 'ejs'),
  dust: (workload) => project('dust', dustFiles(workload)),
  handlebars: single('handlebars', 'hbs'),
  mustache: single('mustache', 'mustache'),
  // A handybars partial has a name only through the option.
  handybars: (workload) =>
    project(
      'handybars',
      { [workload]: sources.handybars[workload] },
      workload === 'tree' ? { partials: './*.handybars' } : {},
    ),
}
