import { posix } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { ResolvedConfig } from 'vite'
import { escape } from '../../../runtime/index.ts'
import { pluginName } from '../../project/module-ids.ts'
import { framesOf, type Fault } from './faults.ts'

// Vite's own message to reload reaches every tab if it names index.html, and misses one at `/about/team`. So in the dev
// server each page has a script that knows which page it is in.

export const clientId = `/@${pluginName}/page.js`
export const openedEvent = `${pluginName}:page-opened`
export const changedEvent = `${pluginName}:page-changed`

/** What a tab shows. `revision` counts the changes of files before the page was rendered. */
export interface ShownPage {
  path: string
  revision: number
}

export const clientCode = `const { fault, ...shown } = JSON.parse(document.querySelector('script[data-template-page]').dataset.templatePage)
import.meta.hot.on('${changedEvent}', ({ path, revision }) => {
  if (path === shown.path && revision > shown.revision) location.reload()
})
import.meta.hot.send('${openedEvent}', shown)
if (fault) document.body.append(new (customElements.get('vite-error-overlay'))(fault))
`

function scriptTag({ base, html }: ResolvedConfig, state: object): string {
  const nonce = html?.cspNonce ? ` nonce="${escape(html.cspNonce)}"` : ''
  const attributes = `src="${posix.join(base, clientId)}" data-template-page="${escape(JSON.stringify(state))}"`
  return `<script type="module" ${attributes}${nonce}></script>`
}

/** Puts the script after Vite's own. */
export function withClient(html: string, shown: ShownPage, config: ResolvedConfig): string {
  const viteScript = /@vite\/client[^<>]*><\/script>/.exec(html)
  const at = viteScript ? viteScript.index + viteScript[0].length : html.length
  return html.slice(0, at) + scriptTag(config, shown) + html.slice(at)
}

/** Stands in for a page until its fault is mended. Vite's own error page would open the overlay in every tab. */
export function faultPage(
  { message, stack, plugin, id, loc, frame: coloredFrame }: Fault,
  shown: ShownPage,
  config: ResolvedConfig,
): string {
  const { hmr } = config.server
  const [text, frame] = [message, String(coloredFrame ?? '')].map(stripVTControlCharacters)
  const fault = { message: text, stack: framesOf(stack).join('\n'), plugin, id, loc, frame }
  const script = scriptTag(config, typeof hmr === 'object' && hmr.overlay === false ? shown : { ...shown, fault })
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Error</title>${script}<pre>${escape(`${text}\n\n${frame}`)}</pre></html>`
}
