import type { Dialect } from '../compiler/dialect.ts'
import { blue } from './blue/index.ts'
import { brackets } from './brackets/index.ts'
import type { DialectLoader } from './choose.ts'
import { dust } from './dust/index.ts'
import { ejs } from './ejs/index.ts'
import { fuchsia } from './fuchsia/index.ts'
import { handlebars } from './handlebars/index.ts'
import { handybars } from './handybars/index.ts'
import { jet } from './jet/index.ts'
import { lodash } from './lodash/index.ts'
import { mustache } from './mustache/index.ts'
import { ode } from './ode/index.ts'
import { ongine } from './ongine/index.ts'
import type { DialectName } from './table.ts'

const dialects: Record<DialectName, Dialect> = {
  blue,
  brackets,
  dust,
  ejs,
  fuchsia,
  handlebars,
  handybars,
  jet,
  lodash,
  mustache,
  ode,
  ongine,
}

export const loadedDialect: DialectLoader = (name) => dialects[name]
