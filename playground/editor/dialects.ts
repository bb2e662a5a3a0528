import type { DialectName } from 'unplugin-templates/compiler'

export interface Draft {
  template: string
  data: string
}

interface Dialect {
  extension: string
  /** Roughly what a tag looks like. It is used for colour only. */
  tags: RegExp
}

const dustTags = /\{[^\s{}][^{}]*\}/g
const percentTags = /<%.*?%>/gs
// An expression is marked up to a template literal in it, and again from that literal's end.
const odeTags = /(?:\$\{|`)(?:[^{}`<$]|\{[^{}`]*\}|<[ =])*[}`]|^ *(?:(?:include |extends |block |\/\/).+|endblock)$/gm
const moustaches = /\{\{.*?\}\}+/gs

export const dialects: Record<DialectName, Dialect> = {
  handlebars: { extension: 'hbs', tags: moustaches },
  dust: { extension: 'dust', tags: dustTags },
  jet: { extension: 'jet', tags: dustTags },
  blue: { extension: 'tpl', tags: percentTags },
  brackets: { extension: 'tpl', tags: /\[\[.*?\]\]+/gs },
  ode: { extension: 'ode', tags: odeTags },
  handybars: { extension: 'handybars', tags: moustaches },
  mustache: { extension: 'mustache', tags: moustaches },
  fuchsia: { extension: 'fuchsia', tags: moustaches },
  ongine: { extension: 'ongine', tags: moustaches },
  ejs: { extension: 'ejs', tags: percentTags },
  lodash: { extension: 'tpl', tags: /<%.*?%>|\$\{[^}]*\}/gs },
}

export const isDialect = (name: unknown): name is DialectName =>
  typeof name === 'string' && Object.hasOwn(dialects, name)

export const filenameOf = (dialect: DialectName): string => `page.${dialects[dialect].extension}`

const files = import.meta.glob<string>('./examples/*', { query: '?raw', import: 'default', eager: true })

/** The editor gives its text back with line feeds, however the files were checked out. */
const read = (name: string): string => files[`./examples/${name}`]?.replaceAll('\r\n', '\n') ?? ''

export const exampleOf = (dialect: DialectName): Draft => ({
  template: read(`${dialect}.${dialects[dialect].extension}`),
  data: read(`${dialect}.json`),
})
