import { element } from '../element.ts'
import { products } from './products.ts'
import { toData, type State } from './state.ts'
import page from './views/page.dust'
import basket from './views/partials/basket.tpl'
import results from './views/partials/results.dust'
import summary from './views/partials/summary.ode'

const state: State = import.meta.hot?.data.state ?? {
  query: new URLSearchParams(location.search).get('q') ?? '',
  basket: [],
}

/** New markup replaces the focused element, so the focus goes to its successor. */
function draw(selector: string, html: string): void {
  const focused = document.activeElement
  element(selector, HTMLElement).innerHTML = html
  if (!focused?.id || focused.isConnected) return
  const successor = document.getElementById(focused.id)
  successor?.focus()
  if (focused instanceof HTMLInputElement && successor instanceof HTMLInputElement)
    successor.setSelectionRange(focused.selectionStart, focused.selectionEnd)
}

function update(): void {
  const data = toData(state)
  draw('#summary', summary(data))
  draw('#results', results(data))
  draw('#basket', basket(data))
}

draw('#shop', page(toData(state)))
const searchBox = element('#search', HTMLInputElement)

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

// An edit to a template, a partial or a helper runs this module again, with the state that it had.
if (import.meta.hot) {
  import.meta.hot.data.state = state
  import.meta.hot.accept()
}
