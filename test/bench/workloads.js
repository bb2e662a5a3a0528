// One string in ten needs escapes.
const text = (plain, count) => (count % 10 ? plain : `${plain} <"Tom" & 'Jerry'>`)

export const products = (length) =>
  Array.from({ length }, (_, index) => ({
    id: index + 1,
    slug: `oak-chair-${index}`,
    name: text(`Oak chair number ${index}`, index),
    price: 20 + index * 1.5,
    inStock: index % 3 > 0,
    tags: ['wood', 'indoor', 'new'].map((tag, place) => text(tag, index * 3 + place + 1)),
  }))

let nodes = 0
const tree = (depth) => ({
  name: text(`Folder ${++nodes}`, nodes),
  children: depth ? Array.from({ length: 3 }, () => tree(depth - 1)) : [],
})

/** As it would arrive from a server, so that no string is a rope or a constant. */
export const received = (data) => JSON.parse(JSON.stringify(data))

export const workloads = received({
  hello: { name: 'World' },
  list: { currency: 'EUR', products: products(100) },
  page: { title: 'Chairs & stools', currency: 'EUR', products: products(24) },
  tree: tree(4),
  prose: { name: text('Our chairs are made of oak, and last for many years in any room. '.repeat(15), 0) },
})
