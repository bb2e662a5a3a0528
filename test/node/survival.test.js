import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { PassThrough, pipeline, Readable } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import { renderAsync, renderStream } from '../../src/entries/node.ts'
import { lay } from '../support/files.js'
import { install, node } from '../support/processes.js'

test('data that fails after its render has does not end the process', () => {
  const root = lay({
    'bad.dust': '{#x}',
    'throws.ejs': '<%= a.b.c %>',
    'fine.dust': '',
    'app.js': `
      import { createReadStream } from 'node:fs'
      import { __express, renderFileAsync, renderFileStream } from 'unplugin-templates/node'
      const data = () => ({ late: new Promise((_, fail) => setTimeout(fail)), file: createReadStream('absent.txt') })
      const renders = ['bad.dust', 'absent.dust', 'throws.ejs', 'fine.dust'].flatMap((view) => [
        renderFileAsync(view, data()),
        renderFileAsync(view, Promise.resolve(data())),
        new Response(renderFileStream(view, data())).text(),
        new Promise((done, fail) => __express(view, data(), (error) => (error ? fail : done)())),
      ])
      console.log((await Promise.allSettled(renders)).filter(({ status }) => status === 'rejected').length)`,
  })
  expect(node(install(root), ['app.js'])).toEqual({ status: 0, stdout: '12\n', stderr: '' })
})

test('a stream that is in the data of many renders gains one listener', async () => {
  const shared = new PassThrough()
  for (let count = 0; count < 20; count++) await renderAsync('', { shared }, { dialect: 'dust' })
  expect(shared.listenerCount('error')).toBe(1)
})

test('the recipe in the docs closes an idle source when the client goes', async () => {
  const rows = new PassThrough()
  const server = createServer((_, response) => {
    pipeline(Readable.fromWeb(renderStream('<ul>{rows}', { rows }, { dialect: 'dust' })), response, () => {})
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const [response] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response')
  await once(response, 'data')
  response.destroy()
  await new Promise((resolve) => rows.on('close', resolve))
  expect(rows.destroyed).toBe(true)
})
