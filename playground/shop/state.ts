import { search, type Product } from './products.ts'

export interface State {
  query: string
  basket: Product[]
}

/** What the templates read. */
export function toData({ query, basket }: State): object {
  return {
    query,
    products: search(query).map((product) => ({
      ...product,
      left: product.stock - basket.filter(({ id }) => id === product.id).length,
    })),
    basket: { count: basket.length, cents: basket.reduce((sum, { cents }) => sum + cents, 0) },
  }
}
