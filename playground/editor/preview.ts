import { element } from '../element.ts'
import styles from './preview.css?raw'

const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

// The sandbox allows no new windows, so with this target a link leads nowhere.
const head = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}"><base target="_blank"><style>${styles}</style>`

let shown: string | undefined

/** Each result gets a new frame, since a new `srcdoc` would add a step to the browser's history. */
export function showPreview(html: string): void {
  if (html === shown) return
  shown = html
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'Rendered result',
    sandbox: '',
    srcdoc: head + html,
  })
  element('#preview', HTMLElement).replaceChildren(frame)
}
