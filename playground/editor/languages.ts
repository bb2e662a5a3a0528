import { html } from '@codemirror/lang-html'
import { json } from '@codemirror/lang-json'
import { Prec, type Extension } from '@codemirror/state'
import { Decoration, EditorView } from '@codemirror/view'
import type { DialectName } from 'unplugin-templates/compiler'
import { dialects } from './dialects.ts'

const tag = Decoration.mark({ class: 'template-tag' })
const comment = Decoration.mark({ class: 'template-comment' })

const markOf = (text: string): Decoration => (/^(?:\{!.*!\}$|\{\*|<%#| *\/\/)/s.test(text) ? comment : tag)

/** The language around the tags, with the tags marked on top of it. */
export function languageOf(dialect: DialectName): Extension {
  const tags = EditorView.decorations.compute(['doc'], ({ doc }) => {
    const matches = doc.toString().matchAll(dialects[dialect].tags)
    return Decoration.set(
      Array.from(matches, (match) => markOf(match[0]).range(match.index, match.index + match[0].length)),
    )
  })
  // The > of %> and => would be taken for the end of an element's tag.
  return [dialect === 'ongine' ? json() : html({ autoCloseTags: false }), Prec.lowest(tags)]
}
