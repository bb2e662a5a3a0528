import { syntaxHighlighting } from '@codemirror/language'
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint'
import { EditorState, type Extension, type Text } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import { element } from '../element.ts'
import type { Place, Problem } from './problem.ts'

const common = (label: string): Extension => [
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label }),
]

export const createView = (selector: string, state?: EditorState): EditorView =>
  new EditorView({ parent: element(selector, HTMLElement), state })

export const readOnly = (label: string, language: Extension): EditorState =>
  EditorState.create({ extensions: [common(label), language, EditorState.readOnly.of(true)] })

export function editable(label: string, doc: string, language: Extension, onEdit: (text: string) => void): EditorState {
  const listener = EditorView.updateListener.of(({ docChanged, state }) => {
    if (docChanged) onEdit(state.doc.toString())
  })
  return EditorState.create({ doc, extensions: [lintGutter(), basicSetup, common(label), language, listener] })
}

export const textOf = (view: EditorView): string => view.state.doc.toString()

export function setText(view: EditorView, text: string): void {
  if (text !== textOf(view)) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } })
}

function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(line, doc.lines))
  return Math.min(from + column - 1, to)
}

export function markProblems(view: EditorView, problems: Problem[]): void {
  const { doc } = view.state
  const marks = problems.flatMap(({ place, severity, text, fix }): Diagnostic[] => {
    if (!place) return []
    const from = offsetOf(doc, place)
    // A problem has a start but no end, so the mark covers the word there.
    const word = /^[^\w\s]*[\w.]*/.exec(doc.sliceString(from, doc.lineAt(from).to))?.[0] ?? ''
    return [{ from, to: from + word.length, severity, message: fix ? `${text} ${fix}` : text }]
  })
  view.dispatch(setDiagnostics(view.state, marks))
}

export function goTo(view: EditorView, place: Place): void {
  view.dispatch({ selection: { anchor: offsetOf(view.state.doc, place) }, scrollIntoView: true })
  view.focus()
}
