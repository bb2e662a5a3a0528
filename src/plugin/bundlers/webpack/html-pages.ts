import { extensionOf } from '../../../dialects/table.ts'
import { parseId, pluginName } from '../../../project/module-ids.ts'
import { hasSharedExtension } from '../../ownership.ts'
import type { Session } from '../../session.ts'
import type { ChildCompiler } from './compiler.ts'

// html-webpack-plugin reads its template as lodash, in which `<%=` is raw and `<%-` escapes: the reverse of EJS. It
// stops doing so as soon as any other loader is on the file, so ours must not even be listed.

export const pageLoader = /html-(?:webpack|rspack)-plugin[\\/]/

/** Ends the request for a page that is not ours, and keeps our rules off it. */
export const foreignMark = '#not-a-template'

function isForeign(session: Session, file: string): boolean {
  // A wide glob is not meant for the pages of Storybook, or the one that html-webpack-plugin brings.
  const isPackaged = file.includes('/node_modules/')
  if (session.project.namedBy(file).some((glob) => !isPackaged || String(glob).includes('node_modules'))) return false
  return isPackaged || hasSharedExtension(file) || ['.ejs', '.tpl'].includes(extensionOf(file).toLowerCase())
}

/** The page is the entry of a child compiler, asked for as `<loader>!<file>`. */
export function markForeignPages(session: Session, child: ChildCompiler): void {
  child.hooks.normalModuleFactory.tap(pluginName, ({ hooks }) => {
    hooks.beforeResolve.tap(pluginName, (data) => {
      const split = data.request.lastIndexOf('!') + 1
      if (!pageLoader.test(data.request.slice(0, split))) return
      const page = parseId(data.request.slice(split).replaceAll('\0#', '#'))
      if (session.isTemplate(page) && isForeign(session, page.file)) data.request += foreignMark
    })
  })
}
