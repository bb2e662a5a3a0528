import { expect, test } from 'vitest'
import { buildSite, urlsIn } from '../support/pages.js'

const files = {
  'index.hbs': '<h1>{{title}}</h1>',
  'named.hbs': '{{!< wide}}named',
  'chosen.hbs': 'chosen',
  'none.hbs': '{{> index}}',
  'layouts/main.hbs': '<title>{{title}}</title><img src="./logo.png">{{{body}}}',
  'layouts/wide.hbs': '<div>{{{body}}}</div>',
  'layouts/logo.png': 'logo',
}

const options = (chosen) => ({
  layouts: { default: 'main' },
  pages: {
    files: './*.hbs',
    data: (path) => ({ title: 'T', layout: { '/chosen.html': chosen, '/none.html': false }[path] }),
  },
})

test("a page gets the layout that its data, its comment or the option names, with that layout's images", async () => {
  const { read } = await buildSite(files, options('wide'))
  expect(['named', 'chosen', 'none'].map((name) => read(`${name}.html`))).toEqual([
    '<div>named</div>',
    '<div>chosen</div>',
    '<h1>T</h1>',
  ])
  expect(read('index.html')).toMatch(/^<title>T<\/title><img src="[^"]+"><h1>T<\/h1>$/)
  expect(read(urlsIn(read('index.html'))[0])).toBe('logo')
})

test('a layout outside the folder stops the build', async () => {
  await expect(buildSite(files, options('../index'))).rejects.toThrow(/chosen.*names the layout "..\/index"/s)
})
