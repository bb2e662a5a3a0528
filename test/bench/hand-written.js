const special = /[&<>"']/g
const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

function escape(value) {
  if (typeof value == 'number') return value
  const text = `${value ?? ''}`
  let html = ''
  let from = 0
  while (special.test(text)) {
    const at = special.lastIndex - 1
    html += text.slice(from, at) + entities[text[at]]
    from = at + 1
  }
  return from ? html + text.slice(from) : text
}

export const hello = (data) => `<p>Hello ${escape(data.name)}!</p>`

export function list(data) {
  let html = '<ul>'
  for (const product of data.products) {
    html += `<li class="card" id="p${escape(product.id)}"><a href="/products/${escape(product.slug)}">${escape(product.name)}</a><p>${escape(product.price)} ${escape(data.currency)}${product.inStock ? '</p><b>In stock</b><ul>' : '</p><i>Sold out</i><ul>'}`
    for (const tag of product.tags) html += `<li>${escape(tag)}</li>`
    html += '</ul></li>'
  }
  return html + '</ul>'
}

export const page = (data) =>
  `<html><head><title>${escape(data.title)}</title></head><body><main>${list(data)}</main></body></html>`

export function tree(node) {
  let html = `<li>${escape(node.name)}<ul>`
  for (const child of node.children) html += tree(child)
  return html + '</ul></li>'
}
