// The script of the sandbox's frame. It is sent as text, so it is JavaScript and imports nothing.

/** @type {Worker | undefined} */
let running

addEventListener('message', (/** @type {MessageEvent<import('./messages.ts').RenderJob>} */ event) => {
  if (event.source !== parent) return
  running?.terminate()
  const url = URL.createObjectURL(new Blob([event.data.worker], { type: 'text/javascript' }))
  running = new Worker(url)
  running.postMessage(event.data, [...event.ports])
  URL.revokeObjectURL(url)
})

parent.postMessage('ready', '*')
