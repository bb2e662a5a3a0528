export interface Product {
  id: string
  name: string
  description: string
  /** A symbol of views/partials/shapes.ode. */
  shape: 'mug' | 'bowl' | 'vase' | 'teapot' | 'jug' | 'planter'
  glaze: 'rust' | 'moss' | 'cobalt' | 'honey' | 'plum' | 'slate'
  cents: number
  stock: number
}

// prettier-ignore
export const products: Product[] = [
  { id: 'morning-mug', name: 'Morning mug', description: 'Room for a large coffee & three fingers.', shape: 'mug', glaze: 'rust', cents: 2400, stock: 14 },
  { id: 'noodle-bowl', name: 'Noodle bowl', description: 'Deep enough for broth, light enough to lift.', shape: 'bowl', glaze: 'cobalt', cents: 3200, stock: 9 },
  { id: 'round-teapot', name: 'Round teapot', description: 'Four cups of tea, and a spout that never drips.', shape: 'teapot', glaze: 'moss', cents: 6800, stock: 2 },
  { id: 'stem-vase', name: 'Stem vase', description: 'A narrow neck that holds one branch upright.', shape: 'vase', glaze: 'honey', cents: 4150, stock: 6 },
  { id: 'table-jug', name: 'Table jug', description: 'A litre of water, or an armful of tulips.', shape: 'jug', glaze: 'slate', cents: 4600, stock: 5 },
  { id: 'sill-planter', name: 'Sill planter', description: 'Drains into its own saucer. Herbs approve.', shape: 'planter', glaze: 'rust', cents: 2850, stock: 11 },
  { id: 'evening-mug', name: 'Evening mug', description: 'Thick walls keep tea warm for a chapter.', shape: 'mug', glaze: 'plum', cents: 2600, stock: 0 },
  { id: 'salad-bowl', name: 'Salad bowl', description: 'Wide, low and made for passing around.', shape: 'bowl', glaze: 'moss', cents: 5400, stock: 3 },
]

export function search(query: string): Product[] {
  const words = query.toLowerCase().split(/\s+/)
  return products.filter(({ name, description, glaze }) => {
    const text = `${name} ${description} ${glaze}`.toLowerCase()
    return words.every((word) => text.includes(word))
  })
}
