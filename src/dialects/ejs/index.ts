import { tokensOf } from '../../compiler/analyze/parser.ts'
import type { Dialect } from '../../compiler/dialect.ts'
import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { codeNode, printNode, type ScriptTag } from '../shared/nodes.ts'
import { scanPercent } from '../shared/percent.ts'
import { runtime } from '../shared/runtime.ts'

/** `<% include header %>`, from before EJS 3, pasted the file in, so the partial sees the local variables. */
function oldInclude(tag: ScriptTag): Node | undefined {
  const [, name] = /^include\s+([\w./@-]+)$/.exec(tag.code.trim()) ?? []
  return name ? { type: 'Include', ...spanOf(tag), name: literal(name), locals: true } : undefined
}

/** As in the original, a tag with nothing but comments in it prints nothing. */
const output = (tag: ScriptTag, escape: boolean): Node =>
  /^\s*(?:\/|$)/.test(tag.code) && !tokensOf(tag.code).length ? codeNode(tag) : printNode(tag, escape)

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
      namespace: { name: 'escapeFn', members: new Map([['', runtime('lodashEscape')]]) },
    },
    body: scanPercent(unit, {
      extended: true,
      tags: {
        '<%': (tag) => oldInclude(tag) ?? codeNode(tag),
        '<%=': (tag) => output(tag, true),
        '<%-': (tag) => oldInclude(tag) ?? output(tag, false),
      },
    }),
  }),
}
