import { tokensOf } from '../../compiler/analyze/parser.ts'
import type { Dialect } from '../../compiler/dialect.ts'
import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { hostRole } from '../shared/host-names.ts'
import { includeRole } from '../shared/includes.ts'
import { assignEscape } from '../shared/namespace.ts'
import { codeNode, printNode, type ScriptTag } from '../shared/nodes.ts'
import { mateRole, wrapInMate } from './mate.ts'
import { scan } from './scan.ts'

/** `<% include header %>`, from before EJS 3, pasted the file in, so the partial sees the local variables. */
function oldInclude(tag: ScriptTag): Node | undefined {
  const [, name] = /^include\s+([\w./@-]+)$/.exec(tag.code.trim()) ?? []
  return name ? { type: 'Include', ...spanOf(tag), name: literal(name), locals: true } : undefined
}

/** As in the original, a tag with nothing but comments in it prints nothing. */
const outputNode = (tag: ScriptTag, escape: boolean): Node =>
  /^\s*(?:\/|$)/.test(tag.code) && !tokensOf(tag.code).length ? codeNode(tag) : printNode(tag, escape)

const toNode = (tag: ScriptTag, kind: string): Node =>
  kind === '=' ? outputNode(tag, true) : (oldInclude(tag) ?? (kind === '-' ? outputNode(tag, false) : codeNode(tag)))

export const ejs: Dialect = {
  extensions: ['.ejs'],
  ownFolderFirst: true,
  parse(unit) {
    const options = unit.settings.dialectOptions.ejs ?? {}
    return {
      // Existing templates write `<%= '<b>' %>` to show markup as text, so literals are not trusted.
      script: {
        dataNames: [],
        dataFallbackName: options.localsName ?? 'locals',
        trustsLiterals: false,
        listSeparator: ',',
        include: 'returns',
        ownNames: new Map([['escapeFn', assignEscape]]),
        roleOf: (naming, node) => includeRole(naming, node, false) ?? mateRole(naming, node) ?? hostRole(naming, node),
        wrap: wrapInMate,
      },
      body: scan(unit, options, toNode),
    }
  },
}
