import { json } from '@codemirror/lang-json'
import { element } from '../element.ts'
import { createView, editable, goTo, markProblems, setText, textOf } from './code-view.ts'
import { dialects, exampleOf, filenameOf, type Draft } from './dialects.ts'
import { isSaved, loadDraft, saveDraft } from './drafts.ts'
import { languageOf } from './languages.ts'
import { clearOutputs } from './outputs.ts'
import type { Problem } from './problem.ts'
import { refresh } from './refresh.ts'
import { loadSettings, saveSettings, toSettings } from './settings.ts'
import dialectsView from './views/dialects.dust'
import problemsView from './views/problems.tpl'

/** Milliseconds without a keystroke before the template is run. */
const typingPause = 150

const parts = ['template', 'data'] as const
const views = { template: createView('#template'), data: createView('#data') }
const mode = element('#mode', HTMLSelectElement)
const strict = element('#strict', HTMLInputElement)
const contextual = element('#contextual', HTMLInputElement)
const problemList = element('#problems', HTMLElement)

let settings = loadSettings()
let current: AbortController | undefined

function showProblems(problems: Problem[]): void {
  if (!isSaved(settings.dialect))
    problems.push({
      source: 'template',
      severity: 'warning',
      text: 'The browser refused to store your edits, so a reload will lose them.',
    })
  for (const part of parts)
    markProblems(
      views[part],
      problems.filter(({ source }) => source === part),
    )
  problemList.innerHTML = problemsView({
    problems,
    files: { template: filenameOf(settings.dialect), data: 'data.json' },
  })
  problemList.ariaBusy = 'false'
}

function schedule(delay: number): void {
  current?.abort()
  const { signal } = (current = new AbortController())
  problemList.ariaBusy = 'true'
  setTimeout(async () => {
    if (signal.aborted) return
    const problems = await refresh({ template: textOf(views.template), data: textOf(views.data) }, settings, signal)
    if (!signal.aborted) showProblems(problems)
  }, delay)
}

function openDraft(): void {
  const { dialect } = settings
  const draft = loadDraft(dialect)
  const onEdit = (part: keyof Draft) => (text: string) => {
    saveDraft(dialect, part, text)
    schedule(typingPause)
  }
  views.template.setState(editable('Template', draft.template, languageOf(dialect), onEdit('template')))
  views.data.setState(editable('Data', draft.data, json(), onEdit('data')))
  element('#filename', HTMLElement).textContent = filenameOf(dialect)
  clearOutputs()
}

element('#settings', HTMLFormElement).addEventListener('change', () => {
  const before = settings.dialect
  settings = toSettings(element('#dialects :checked', HTMLInputElement).value, mode.value, {
    strict: strict.checked,
    contextual: contextual.checked,
  })
  saveSettings(settings)
  if (settings.dialect !== before) openDraft()
  schedule(0)
})

// An edit like any other, so that it can be undone.
element('#restore', HTMLButtonElement).addEventListener('click', () => {
  for (const part of parts) setText(views[part], exampleOf(settings.dialect)[part])
})

problemList.addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return
  const { source, line, column } = target.dataset
  goTo(source === 'data' ? views.data : views.template, { line: Number(line), column: Number(column) })
})

element('#dialects', HTMLElement).innerHTML = dialectsView({ names: Object.keys(dialects), chosen: settings.dialect })
mode.value = settings.mode
strict.checked = settings.strict
contextual.checked = settings.contextual
openDraft()
schedule(0)
