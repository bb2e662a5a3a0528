import { framePage } from './frame-page.ts'
import serviceWorkerUrl from './service-worker.ts?worker&url'

/** Milliseconds. Only a frame that will never answer should take this long. */
const patience = 15_000

/** The address at which the service worker serves the frame, if this browser allows one here. */
async function servedUrl(): Promise<string | undefined> {
  try {
    const scope = new URL('sandbox/', new URL(serviceWorkerUrl, location.href)).href
    const { active, waiting, installing } = await navigator.serviceWorker.register(serviceWorkerUrl, {
      scope,
      type: 'module',
    })
    const worker = installing ?? waiting ?? active
    while (worker && worker.state !== 'activated' && worker.state !== 'redundant')
      await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }))
    return worker?.state === 'activated' ? scope : undefined
  } catch {
    return undefined
  }
}

/** A hidden frame with an origin of its own: it reaches neither this page, nor its storage, nor the network. */
export async function openFrame(): Promise<HTMLIFrameElement> {
  const url = await servedUrl()
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, title: 'Sandbox' })
  // A frame with the sandbox attribute would bypass the service worker, whose response sandboxes it instead.
  if (url) frame.src = url
  else Object.assign(frame, { sandbox: 'allow-scripts', srcdoc: framePage })

  const ready = await new Promise<boolean>((resolve) => {
    const signal = AbortSignal.timeout(patience)
    signal.addEventListener('abort', () => resolve(false))
    addEventListener('message', ({ source }) => source === frame.contentWindow && resolve(true), { signal })
    document.body.append(frame)
  })
  if (ready) return frame
  frame.remove()
  throw new Error(
    'The sandbox did not start. Under a Content Security Policy it needs a service worker, so HTTPS or localhost.',
  )
}
