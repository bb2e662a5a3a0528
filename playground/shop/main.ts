import { element } from '../element.ts'
import { products } from './products.ts'
import { toData, type State } from './state.ts'
import basket from './views/partials/basket.tpl'
import results from './views/partials/results.dust'
import summary from './views/partials/summary.ode'

interface Kept {
  basket: string[]
  focus?: string
}

// The page was rendered when the site was built. Only what a visitor can change is drawn here, from the same partials.
const kept: Kept = JSON.parse(sessionStorage.getItem('shop') ?? '{ "basket": [] }')
const searchBox = element('#search', HTMLInputElement)
const state: State = {
  // A visitor may have started to type before this script arrived.
  query: searchBox.value || (new URLSearchParams(location.search).get('q') ?? ''),
  basket: kept.basket.flatMap((wanted) => products.filter(({ id }) => id === wanted)),
}

/** New markup replaces the focused element, so the focus goes to its successor. */
function draw(selector: string, html: string): void {
  const focused = document.activeElement
  element(selector, HTMLElement).innerHTML = html
  if (!focused?.id || focused.isConnected) return
  document.getElementById(focused.id)?.focus()
}

function update(): void {
  const data = toData(state)
  draw('#summary', summary(data))
  draw('#results', results(data))
  draw('#basket', basket(data))
}

searchBox.value = state.query
if (state.query || state.basket.length) update()
if (kept.focus) document.getElementById(kept.focus)?.focus()

function find(query: string): void {
  state.query = query
  update()
  history.replaceState(null, '', query ? `?${new URLSearchParams({ q: query })}` : location.pathname)
}

searchBox.addEventListener('input', () => find(searchBox.value))

element('#results', HTMLElement).addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement) || target.ariaDisabled === 'true') return
  const product = products.find(({ id }) => id === target.value)
  if (product) {
    state.basket.push(product)
    update()
  } else if (target.id === 'show-all') {
    searchBox.value = ''
    searchBox.focus()
    find('')
  }
})

// An edit to a template, a partial or a helper reloads the page, which then goes on where it was.
addEventListener('pagehide', () => {
  const now: Kept = { basket: state.basket.map(({ id }) => id), focus: document.activeElement?.id }
  sessionStorage.setItem('shop', JSON.stringify(now))
})
