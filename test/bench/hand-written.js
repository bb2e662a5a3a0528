const special = /[&<>"']/

function escape(value) {
  if (typeof value == 'number') return '' + value
  const text = typeof value == 'string' ? value : `${value ?? ''}`
  if (!special.test(text)) return text
  let html = ''
  let from = 0
  for (let at = 0; at < text.length; at++) {
    let entity
    switch (text.charCodeAt(at)) {
      case 38:
        entity = '&amp;'
        break
      case 60:
        entity = '&lt;'
        break
      case 62:
        entity = '&gt;'
        break
      case 34:
        entity = '&quot;'
        break
      case 39:
        entity = '&#39;'
        break
      default:
        continue
    }
    html += text.slice(from, at) + entity
    from = at + 1
  }
  return html + text.slice(from)
}

export const hello = (data) => '<p>Hello ' + escape(data.name) + '!</p>'

export function list(data) {
  let html = '<ul>'
  for (const product of data.products) {
    html +=
      '<li class="card" id="p' +
      escape(product.id) +
      '"><a href="/products/' +
      escape(product.slug) +
      '">' +
      escape(product.name) +
      '</a><p>' +
      escape(product.description) +
      '</p><p>' +
      escape(product.price) +
      ' ' +
      escape(data.currency) +
      (product.inStock ? '</p><b>In stock</b><ul>' : '</p><i>Sold out</i><ul>')
    for (const tag of product.tags) html += '<li>' + escape(tag) + '</li>'
    html += '</ul></li>'
  }
  return html + '</ul>'
}

export const page = (data) =>
  '<html><head><title>' + escape(data.title) + '</title></head><body><main>' + list(data) + '</main></body></html>'

export function tree(node) {
  let html = '<li>' + escape(node.name) + '<ul>'
  for (const child of node.children) html += tree(child)
  return html + '</ul></li>'
}

export function prose(data) {
  let html = '<article>'
  for (const paragraph of data.paragraphs) html += '<p>' + escape(paragraph) + '</p>'
  return html + '</article>'
}

export function numbers(data) {
  let html = '<table>'
  for (const row of data.rows) {
    html +=
      '<tr><td>' +
      escape(row.year) +
      '</td><td>' +
      escape(row.sold) +
      '</td><td>' +
      escape(row.price) +
      '</td><td>' +
      escape(row.change) +
      '</td></tr>'
  }
  return html + '</table>'
}
