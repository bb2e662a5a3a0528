import type { Dialect } from '../../compiler/dialect.ts'
import { printNode } from '../shared/nodes.ts'
import { scanPercent } from '../shared/percent.ts'

export const ejs: Dialect = {
  extensions: ['.ejs'],
  ownFolderFirst: true,
  parse: (unit) => ({
    // Existing templates write `<%= '<b>' %>` to show markup as text, so literals are not trusted.
    script: {
      dataNames: [],
      dataFallbackName: 'locals',
      trustsLiterals: false,
      listSeparator: ',',
      include: 'returns',
    },
    body: scanPercent(unit, {
      extended: true,
      tags: { '<%=': (tag) => printNode(tag, true), '<%-': (tag) => printNode(tag, false) },
    }),
  }),
}
