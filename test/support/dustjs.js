import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

export const dustjs = require('dustjs-helpers')

/** What dustjs renders. It writes `$idx` and `$len` into the data. */
export function renderWithDustjs(source, data, { partials = {}, helpers = {} } = {}) {
  const builtIn = dustjs.helpers
  dustjs.cache = {}
  dustjs.helpers = { ...builtIn, ...helpers }
  return new Promise((resolve, reject) => {
    // Some of its own exceptions it only logs, leaving the output cut short.
    dustjs.log = (message, level) =>
      level === 'ERROR' && String(message).startsWith('Error in helper') && reject(new Error(message))
    for (const [name, text] of Object.entries(partials)) dustjs.loadSource(dustjs.compile(text, name))
    dustjs.renderSource(source, data, (error, html) => (error ? reject(error) : resolve(html)))
  }).finally(() => (dustjs.helpers = builtIn))
}
