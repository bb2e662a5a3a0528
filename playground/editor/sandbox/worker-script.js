// Renders one template, in a worker of the sandbox's frame. It is sent as text, so it is JavaScript and imports nothing.

/** More characters than this would stall the page that shows them. */
const mostShown = 200_000

const toUrl = (/** @type {string} */ code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))

/** `Response.text()` would hide the template's error behind one of its own. */
async function readAll(/** @type {ReadableStream<BufferSource>} */ stream) {
  let text = ''
  await stream.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write: (part) => void (text += part) }))
  return text
}

addEventListener('message', async (/** @type {MessageEvent<import('./messages.ts').RenderJob>} */ event) => {
  const { runtime, code, json } = event.data
  const report = (/** @type {import('./messages.ts').Report} */ message) => event.ports[0]?.postMessage(message)
  const moduleUrl = toUrl(code.replace(/^(import [^"]* from )"unplugin-templates\/runtime"/m, `$1"${toUrl(runtime)}"`))
  try {
    const { default: render } = await import(moduleUrl)
    report({ type: 'started' })
    const result = await render(json.trim() ? JSON.parse(json) : undefined)
    const html = typeof result === 'string' ? result : await readAll(result)
    report({ type: 'rendered', html: html.slice(0, mostShown), length: html.length })
  } catch (error) {
    report({ type: 'threw', message: String(error), stack: (error instanceof Error && error.stack) || '', moduleUrl })
  }
})
