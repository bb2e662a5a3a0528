import type { Dialect } from '../../compiler/dialect.ts'

export const ongine: Dialect = {
  extensions: ['.ongine', '.ongine.json'],
  parse: ({ report }) =>
    report.fail(0, 'invalid-node', 'ongine templates cannot be compiled yet.', 'Use another dialect.'),
}
