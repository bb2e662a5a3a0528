import { html } from '@codemirror/lang-html'
import { javascript } from '@codemirror/lang-javascript'
import { element } from '../element.ts'
import type { Bundle } from './build/measure-worker.ts'
import { createView, readOnly, setText } from './code-view.ts'
import { showPreview } from './preview.ts'
import bundleView from './views/bundle.ode'

const moduleView = createView('#module', readOnly('Emitted module', javascript()))
const htmlView = createView('#html', readOnly('Rendered HTML', html()))
const footer = element('#bundle', HTMLElement)

// While there is an error, a pane keeps the last thing that worked and says that it is out of date.
const markStale = (selector: string, stale: boolean): boolean =>
  element(selector, HTMLElement).classList.toggle('stale', stale)

export function showModule(code: string | undefined): void {
  markStale('#emitted', code === undefined)
  footer.ariaBusy = String(code !== undefined)
  if (code !== undefined) setText(moduleView, code)
}

export function showResult(result: string | undefined): void {
  markStale('#result', result === undefined)
  if (result === undefined) return
  setText(htmlView, result)
  showPreview(result)
}

/** Takes the figures, or a sentence in their place. */
export function showBundle(bundle: Bundle | string): void {
  footer.ariaBusy = 'false'
  if (typeof bundle === 'string') footer.textContent = bundle
  else footer.innerHTML = bundleView(bundle)
}

export function clearOutputs(): void {
  showModule('')
  showResult('')
  showBundle('')
}
