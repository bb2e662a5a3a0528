// One string in ten needs escapes.
const text = (plain, count) => (count % 10 ? plain : `${plain} <"Tom" & 'Jerry'>`)

const english = [
  'Our chairs are made of oak, and last for many years in any room.',
  'Each one is sanded by hand, then oiled twice before it leaves the workshop.',
  'The seat is 45 cm high, which suits most tables.',
  'Wipe it with a damp cloth, and keep it away from radiators.',
  'Delivery takes about a week, or two in December.',
  'Small marks in the wood are natural, so no two pieces look quite alike.',
  'We buy our timber from forests that are planted again.',
]

const withApostrophes = [...english, "If it doesn't fit, send it back.", "That's the maker's promise."]

const japanese = [
  '私たちの椅子は樫の木で作られ、どの部屋でも長く使えます。',
  '一つずつ手で磨き、工房を出る前に油を二度塗ります。',
  '座面の高さは45センチで、ほとんどの机に合います。',
  '湿らせた布で拭き、暖房器具から離して置いてください。',
  '配送には一週間ほどかかります。',
  '木の節や模様は自然のもので、同じものは二つとありません。',
]

/** `length` characters, from the sentence at `start` on. */
function compose(sentences, start, length) {
  let paragraph = ''
  for (let at = start; paragraph.length < length; at++) paragraph += `${sentences[at % sentences.length]} `
  return paragraph.slice(0, length)
}

export const products = (length) =>
  Array.from({ length }, (_, index) => ({
    id: index + 1,
    slug: `oak-chair-${index}`,
    name: text(`Oak chair number ${index}`, index),
    description: text(compose(english, index, 90 + (index % 17)), index + 5),
    price: 20 + index * 1.5,
    inStock: index % 3 > 0,
    tags: ['wood', 'indoor', 'new'].map((tag, place) => text(tag, index * 3 + place + 1)),
  }))

/** The two kinds take turns. */
const article = (...kinds) => ({
  paragraphs: Array.from({ length: 20 }, (_, index) => compose(kinds[index % 2], index, 1000)),
})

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
  prose: article(english, withApostrophes),
  japanese: article(japanese, [...japanese, '詳しくはQ&Aをご覧ください。']),
  // None is 0, which doT does not print.
  numbers: {
    rows: Array.from({ length: 100 }, (_, index) => ({
      year: 1925 + index,
      sold: 1 + ((index * 7919) % 100000),
      price: 20 + index * 0.25,
      change: (((index * 37) % 100) * 2 - 99) / 10,
    })),
  },
})

export const templateOf = (workload) => (workload === 'japanese' ? 'prose' : workload)

const paragraphs = (count, make) => ({ paragraphs: Array.from({ length: count }, (_, index) => make(index)) })

/** More data for the prose template, to find where a way of escaping is weak. */
export const texts = {
  '8 characters, nothing to escape': paragraphs(100, (index) => compose(english, index, 8)),
  '100 characters, nothing to escape': paragraphs(100, (index) => compose(english, index, 100)),
  '16 characters, two to escape': paragraphs(100, (index) => `Tom & Jerry's ${index}`),
  '1,000 characters of HTML source': paragraphs(20, () => compose([`<a href="/?a=1&b=2">It's here</a>`], 0, 1000)),
  '1,000 characters of Russian': paragraphs(20, () =>
    compose(['Мы делаем стулья из дуба, и они служат много лет.'], 0, 1000),
  ),
  '500,000 characters with apostrophes': paragraphs(1, () => compose(withApostrophes, 0, 500_000)),
}
