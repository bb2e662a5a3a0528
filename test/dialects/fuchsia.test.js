import { expect, test } from 'vitest'
import { hostile, rejects, renders, runtimeOf, safe } from '../script/support.js'
import { bundle } from '../support/bundlers.js'

renders(
  'fuchsia',
  {
    'text and attributes': [
      '<a class="x {{ ()=> this.v }}">\n  {{()=>this.box.label}}\n</a>',
      `<a class="x ${safe}">\n  L\n</a>`,
    ],
    'an array joins with nothing': ['{{ ()=> this.xs }}|{{ ()=> [1, [2, null]] }}', `a${safe}|12`],
    'but with commas inside a string': ['{{ ()=> `${this.xs}` }}', `a,${safe}`],
    'a mapped array': ['{{\n  ()=> this.xs.map(x => `<li>${x}</li>`)\n}}', `<li>a</li><li>${safe}</li>`],
    'a function used both ways': ["{{ ()=> { const f = () => ['<b>', 1]; return [f(), `${f()}`] } }}", '<b>1<b>,1'],
    'a body that may return nothing': [
      '[{{ ()=>{ if (this.box.open) { return `<p>${this.v}</p>` }; } }}][{{ ()=>{ if (!this.v) { return 1 }}}}]',
      `[<p>${safe}</p>][]`,
    ],
    'if and else on a free name': ["{{ ()=> { if (shown) { return 'y' } else { return 'n' } } }}", 'n'],
    'a conditional': ["{{ ()=> this.box.open ? 'y' : 'n' }}", 'y'],
    'loops and switch': [
      "{{ ()=> { const all = []; for (const x of this.xs) switch (x) { case 'a': all.push('<hr>'); break; default: all.push(x) } return all } }}",
      `<hr>${safe}`,
    ],
    'a function keyword, or no function': ['{{ function () { return this.v } }}{{ this.v }}', safe + safe],
    'braces in text': ["p { a: b } }} {{ ()=> '{{' }}", 'p { a: b } }} {{'],
  },
  { data: { v: hostile, xs: ['a', hostile], box: { open: true, label: 'L' } } },
)

rejects('fuchsia', {
  'one closing brace': ['<b>\n<p>{{ ()=> this.a }</p>\n{{ ()=> this.b }}', '2:4', 'Add }}'],
  'if without braces': ['{{\n  ()=> if (a) return b\n}}', '2:8', '() => { ... }'],
})

test('a mapped list needs only escape', () => {
  expect(runtimeOf('{{ ()=> this.xs.map(x => `<li>${x}</li>`) }}', 'fuchsia')).toEqual(['escape'])
})

test('.html views, through the dialects option', async () => {
  const { page } = await bundle(
    { 'index.html': '<h1>{{ ()=> this.title}}</h1>' },
    { options: { dialects: { '**/*.html': 'fuchsia' } } },
  )
  expect(page({ title: 'T' })).toBe('<h1>T</h1>')
})
