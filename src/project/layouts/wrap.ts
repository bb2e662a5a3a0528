import { basename } from 'node:path'
import type { Dialect, Layouts } from '../../compiler/dialect.ts'
import { walk } from '../../compiler/ir/walk.ts'
import { extensionOf } from '../../dialects/table.ts'
import { chooseLayouts, type Page } from './choose.ts'

/** What puts a page in its layouts. Nothing is looked for until it is needed, since that reads other templates. */
export function layoutsOf(open: () => Page, trims: boolean, specifier: (file: string) => string): Layouts {
  let chosen: (Page & { layouts: string[] }) | undefined
  function choose(): NonNullable<typeof chosen> {
    if (chosen) return chosen
    const page = open()
    return (chosen = { ...page, layouts: chooseLayouts(page) })
  }
  return {
    ids: () => choose().layouts,
    get added() {
      const { choice, layouts } = choose()
      return choice === 'ejs' && layouts.length ? ['contentFor', 'defineContent'] : []
    },
    get pieces() {
      const named = choose().unit.source.matchAll(/contentFor\(\s*['"`](\w+)/g)
      return this.added.length ? ['defineContent', ...[...named].map(([, name = '']) => name)] : []
    },
    wrap(render, { runtime, imported, target }) {
      const { unit, choice, layouts } = choose()
      const trim = (code: string): string => (trims ? `${runtime('trimmed')}(${code})` : code)
      const hasPieces = choice === 'ejs'
      // A stream sends the top of the layout at once, unless the layout takes the page apart.
      const waits = unit.settings.mode === 'async' || (target.waits && hasPieces && unit.source.includes('contentFor'))
      return layouts.reduce((page, file) => {
        const name = imported(specifier(file) + target.query, target.entry, basename(file, extensionOf(file)))
        const parts = hasPieces
          ? [`${runtime('withContentFor')}(${page})`, `${runtime('withContents')}(${name})`]
          : [page, name]
        return trim(`${runtime(waits ? 'inLayoutPending' : 'inLayout')}(${parts.join(', ')})`)
      }, trim(render))
    },
  }
}

/** Trims the start of a template after it is parsed, so that every position in it stays what it is in the file. */
export const trimmingStart = (dialect: Dialect): Dialect => ({
  ...dialect,
  parse(unit) {
    const template = dialect.parse(unit)
    const blank = unit.source.search(/\S/)
    if (blank > 0)
      walk(template.body, (node) => {
        if (node.type === 'Text' && node.start < blank) node.value = node.value.trimStart()
      })
    return template
  },
})
