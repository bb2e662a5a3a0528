import type { ServerResponse } from 'node:http'
import type { Connect, Plugin, ViteDevServer } from 'vite'
import { pluginName } from '../../project/module-ids.ts'
import { createLazyProject } from '../loader.ts'
import { clientCode, clientId, faultPage, withClient } from './client.ts'
import { createLivePages, type LivePages } from './live-pages.ts'
import type { PagesSetup } from './render.ts'
import { scanScripts } from './scan.ts'
import { checkSite, findSite, pageAt, type Site } from './site.ts'

function pathOf(url = ''): string {
  try {
    return decodeURIComponent(url.replace(/[?#].*/s, ''))
  } catch {
    return ''
  }
}

/** By now Vite has taken off `base`, and has made `/index.html` of any URL for which it found no file. */
function pathsOf({ url, originalUrl }: Connect.IncomingMessage, base: string): string[] {
  const [path, original, start] = [pathOf(url), pathOf(originalUrl), pathOf(base)]
  return path === '/index.html' && original.startsWith(start) ? [original.slice(start.length - 1), path] : [path]
}

function asksForPage({ method, url, headers }: Connect.IncomingMessage): boolean {
  const takesHtml = !headers.accept || /text\/html|\*\/\*/.test(headers.accept) || pathOf(url).endsWith('.html')
  return (method === 'GET' || method === 'HEAD') && takesHtml && headers['sec-fetch-dest'] !== 'script'
}

async function respond(
  server: ViteDevServer,
  livePages: LivePages,
  request: Connect.IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const { config } = server
  const renderer = livePages.createRenderer()
  const page = pathsOf(request, config.base)
    .map((path) => pageAt(renderer.site, path))
    .find(Boolean)
  if (!page) return false
  const { result, ...shown } = await livePages.render(renderer, page)
  const isRendered = typeof result === 'string'
  if (!isRendered)
    config.logger.error(`[plugin ${pluginName}] ${result.message}\n\n${result.frame ?? ''}`.trimEnd(), {
      timestamp: true,
    })
  const html = isRendered
    ? withClient(await server.transformIndexHtml(encodeURI(page.path), result, request.originalUrl), shown, config)
    : faultPage(result, shown, config)
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache', ...config.server.headers }
  response.writeHead(isRendered ? 200 : 500, headers).end(html)
  return true
}

/** What Vite names an inline script of a page that is no file. */
const inlineScript = /^\0(\/.*\.html)\?html-proxy/

export function serveHooks(setup: PagesSetup): Partial<Plugin> {
  const { config } = setup
  const readSite = (): Site => findSite(setup.pages.files, config, createLazyProject(setup.options, config.root))
  scanScripts(readSite(), config)

  return {
    applyToEnvironment: ({ name }) => name === 'client',

    configureServer(server) {
      checkSite(readSite())
      const livePages = createLivePages(setup, server)
      // After the proxy and the static files, and before Vite reads an `.html` file as it is.
      return () =>
        void server.middlewares.use(function templatePages(request, response, next) {
          if (response.writableEnded || !asksForPage(request)) return next()
          respond(server, livePages, request, response).then((isDone) => isDone || next(), next)
        })
    },

    resolveId(source, importer) {
      if (source.startsWith(clientId)) return source
      const [, path] = inlineScript.exec(importer ?? '') ?? []
      return path ? this.resolve(source, config.root + pathOf(path)) : null
    },

    load: (id) => (id === clientId ? clientCode : null),

    async hotUpdate({ file, modules }) {
      if (!file.endsWith('.html') || !readSite().pages.has(file.slice(config.root.length))) return undefined
      // Vite would reload every tab for index.html, or for a page's inline script, unless it has some script to update.
      // So it is given one that no tab has loaded, whose update does nothing.
      const idle = await this.environment.moduleGraph.ensureEntryFromUrl(`${clientId}?idle`, false)
      return [...modules.filter(({ url }) => !url.includes('html-proxy')), idle]
    },

    closeBundle: () => setup.helpers.close(),
  }
}
