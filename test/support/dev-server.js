import { createLogger, createServer } from 'vite'
import { onTestFinished } from 'vitest'
import { plugin } from './bundlers.js'

/** Vite's dev server on a free local port, until the test ends. `logs` holds its warnings and errors. */
export async function serve(root, options, { plugins = [], ...config } = {}) {
  const logs = []
  const keep = (message) => logs.push(message)
  const server = await createServer({
    root,
    configFile: false,
    customLogger: { ...createLogger('silent'), warn: keep, error: keep },
    plugins: [await plugin('vite', options), ...plugins],
    server: { host: '127.0.0.1', port: 0 },
    ...config,
  })
  onTestFinished(() => server.close())
  await server.listen()
  return { server, logs, url: server.resolvedUrls.local[0] }
}
