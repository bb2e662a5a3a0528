import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../fixtures', import.meta.url))
const results = ['data.json', 'module.js', 'output.html']

/** A fixture is a folder named `<dialect>-<topic>`, with `page.*`, its partials and `data.json`. */
export const fixtures = readdirSync(root).map((name) => {
  const folder = join(root, name)
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const names = readdirSync(folder).filter((file) => !results.includes(file))
  const page = names.find((file) => file.startsWith('page.'))
  const files = Object.fromEntries([page, ...names].map((file) => [file, read(file)]))
  return { name, folder, dialect: name.split('-')[0], page, files, data: JSON.parse(read('data.json')) }
})
