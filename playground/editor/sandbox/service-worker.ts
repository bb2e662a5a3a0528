// Under `script-src 'self'` a page cannot run code that it has made, and srcdoc and blob frames inherit that policy.
// A response from a service worker has a policy of its own, so this one serves the sandbox's frame, and nothing else.
import { framePage, framePolicy } from './frame-page.ts'

// TypeScript's library for workers cannot be loaded beside the DOM's.
declare const self: {
  skipWaiting(): Promise<void>
  addEventListener(type: 'install', listener: () => void): void
  addEventListener(type: 'fetch', listener: (event: { respondWith(response: Response): void }) => void): void
}

const headers = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': `sandbox allow-scripts; ${framePolicy}`,
}

self.addEventListener('install', () => void self.skipWaiting())
self.addEventListener('fetch', (event) => event.respondWith(new Response(framePage, { headers })))
