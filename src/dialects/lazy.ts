import type { Dialect } from '../compiler/dialect.ts'
import type { DialectName } from './table.ts'

export const importDialect: Record<DialectName, () => Promise<Dialect>> = {
  blue: async () => (await import('./blue/index.ts')).blue,
  brackets: async () => (await import('./brackets/index.ts')).brackets,
  dust: async () => (await import('./dust/index.ts')).dust,
  ejs: async () => (await import('./ejs/index.ts')).ejs,
  fuchsia: async () => (await import('./fuchsia/index.ts')).fuchsia,
  handybars: async () => (await import('./handybars/index.ts')).handybars,
  jet: async () => (await import('./jet/index.ts')).jet,
  lodash: async () => (await import('./lodash/index.ts')).lodash,
  ode: async () => (await import('./ode/index.ts')).ode,
  ongine: async () => (await import('./ongine/index.ts')).ongine,
}
