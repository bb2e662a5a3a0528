import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, openSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { optionChecks } from '../../src/options/project.ts'
import { builtFile } from '../support/built.js'
import { lay, write } from '../support/files.js'
import { cli, packageRoot } from '../support/processes.js'

const printed = (stdout) => ({ status: 0, stdout, stderr: '' })

function expectFailure({ status, stdout, stderr }, message, code = 1) {
  expect({ status, stdout }).toEqual({ status: code, stdout: '' })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
}

test("--version, and a --help that lists every option of the plugin but Vite's pages", () => {
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'))
  expect(cli(packageRoot, ['--version'])).toEqual(printed(`${version}\n`))
  const { stdout } = cli(packageRoot, ['--help'])
  for (const option of Object.keys(optionChecks).filter((name) => name !== 'pages'))
    expect(stdout).toContain(`--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} `)
})

test.each([
  [[], 'Name a command', 2],
  [['rendr'], 'Did you mean render?', 2],
  [['render'], 'Name the template', 2],
  [['render', 'a.dust', '--stirct'], 'Did you mean --strict?', 2],
  [['render', 'a.dust', '-o'], '-o needs a value', 2],
  [['render', 'a.dust', 'name'], 'Expected key=value', 2],
  [['render', 'a.dust', '-o', 'a.dust'], 'would replace the template', 2],
  [['compile', 'a.dust'], '-o <dir>', 2],
  [['render', 'a.dust', '--missing', 'x'], '`missing` must be one of', 1],
  [['render', 'no.dust'], 'Cannot find the template', 1],
  [['render', 'a.dust', '--data', 'no.json'], 'Cannot find the data file', 1],
  [['render', 'a.dust', '--strict'], /a\.dust:1/, 1],
  [['check', 'nowhere'], 'Cannot find', 1],
  [['check', 'empty'], 'There is no template', 1],
])('refuses %j', (args, message, code) => {
  expectFailure(cli(lay({ 'a.dust': '{x}', 'empty/a.txt': '' }), args), message, code)
})

test.each([
  ['check', 1, '{x|uper}'],
  ['check', 0, '{x}'],
  ['types', 1, '{x|uper}'],
])('%s exits with %i though its reader has gone', async (command, status, source) => {
  const child = spawn(process.execPath, [builtFile('src/cli/main.js'), command, '.'], {
    cwd: lay({ 'a.dust': source }),
  })
  child.stdout.destroy()
  child.stderr.destroy()
  expect(await once(child, 'exit')).toEqual([status, null])
})

describe('render', () => {
  test('never writes over what it reads', () => {
    const files = {
      'views/page.dust': '{?never}{>part/}{/never}{x|shout}',
      'views/part.dust': '{>"rows/{kind}"/}',
      'views/rows/a.dust': 'a',
      'data.json': '{ "x": 1 }',
      'helpers.js': "export { shout } from './shout.js'",
      'shout.js': 'export const shout = (text) => `${text}!`',
      'en.json': '{}',
    }
    const root = lay({ ...files, 'out.html': 'old' })
    symlinkSync(join(root, 'data.json'), join(root, 'link.json'))
    const args = 'render page --root views --helpers ./helpers.js --locales en.json -d data.json -o'.split(' ')
    for (const out of [...Object.keys(files), 'link.json']) expectFailure(cli(root, [...args, out]), 'would replace', 2)
    const piped = [builtFile('src/cli/main.js'), 'render', 'views/rows/a', '-d', '-', '-o', 'data.json']
    const stdio = [openSync(join(root, 'data.json')), 'ignore', 'ignore']
    expect(spawnSync(process.execPath, piped, { cwd: root, stdio }).status).toBe(2)
    expect(cli(root, [...args, 'out.html'])).toEqual(printed(''))
    for (const [path, text] of Object.entries({ ...files, 'out.html': '1!' }))
      expect(readFileSync(join(root, path), 'utf8')).toBe(text)
  })

  test('shows where a template threw', () => {
    const root = lay({ 'page.ejs': "<%- include('part') %>", 'part.ejs': '\n<%= user.a.b %>' })
    expectFailure(cli(root, ['render', 'page', 'user.name=x']), /part\.ejs:2:[^]*page\.ejs:1:[^]*> 2 \| <%= user/)
  })

  test('lays pairs over the data', () => {
    const root = lay({ 'a.ejs': '<%= user.name %> <%= user.age %> <%= await q %> <%= list %>' })
    const input = '{ "user": { "name": "x", "age": 3 }, "list": [1, 2] }'
    const args = ['render', 'a.ejs', 'user.name=<Ada>', 'q=a=b', 'list.1=z', '--data', '-']
    expect(cli(root, args, { input })).toEqual(printed('&lt;Ada&gt; 3 a=b 1,z'))
  })

  test('never touches a prototype', () => {
    const root = lay({ 'a.ejs': '[<%= ({}).bad %><%= bad %>]' })
    const pairs = ['__proto__.bad=1', 'constructor.prototype.bad=1', 'a.__proto__.bad=1']
    expect(cli(root, ['render', 'a.ejs', ...pairs])).toEqual(printed('[]'))
  })

  test('takes options as flags', () => {
    const root = lay({
      'a.txt': "<%= twice(x) %> <%= t('hi') %> <%- include('b.dust') %> <%= typeof process %>",
      'views/b.dust': '{@star/}',
      'helpers.ts': 'export const twice = (text: string) => text + text',
      'chunks.js': "export const star = (chunk) => chunk.write('*')",
      'locales/fr.json': '{ "hi": "Salut" }',
    })
    const flags = `--dialect ejs --no-escape --helpers helpers.ts --root views --locales locales/*.json
      --default-locale fr --globals process --dust chunks=chunks.js`
    expect(cli(root, ['render', 'a.txt', 'x=<', ...flags.split(/\s+/)])).toEqual(printed('<< Salut * object'))
  })

  test.each([
    ['a mark and CRLF', '\ufeff{\r\n"x": "é"\r\n}\r\n', 'é'],
    ['UTF-16LE', Buffer.from('\ufeff{"x":"é"}', 'utf16le'), 'é'],
    ['UTF-16BE', Buffer.from('\ufeff{"x":"é"}', 'utf16le').swap16(), 'é'],
    ['nothing', '', ''],
  ])('reads data with %s', (_, input, expected) => {
    const root = lay({ 'a.dust': '{x}', '[é] d.JSON': input })
    expect(cli(root, ['render', 'a.dust', '--data', '[é] d.JSON'])).toEqual(printed(expected))
    expect(cli(root, ['render', 'a.dust', '--data', '-'], { input })).toEqual(printed(expected))
  })

  test.each([
    ['{\n  "x": 1,\n}', /d\.json:3:1: This is not valid JSON/],
    [Buffer.from('{\n"x": "é"}', 'latin1'), /d\.json:2:7.*UTF-8/],
    ['null', /d\.json:1:1: The data must be an object/],
  ])('gives the place of bad data', (content, message) => {
    expectFailure(cli(lay({ 'a.dust': '', 'd.json': content }), ['render', 'a.dust', '--data', 'd.json']), message)
  })

  test('replaces the output only on success, through a link and with its mode', () => {
    const root = lay({ 'a.ejs': 'new <%= x.length %>', 'real.txt': 'old' })
    chmodSync(join(root, 'real.txt'), 0o600)
    symlinkSync('real.txt', join(root, 'out.txt'))
    const before = readdirSync(root)
    expectFailure(cli(root, ['render', 'a.ejs', '-o', 'out.txt']), 'Cannot render a.ejs')
    expect(readFileSync(join(root, 'real.txt'), 'utf8')).toBe('old')
    expect(cli(root, ['render', 'a.ejs', 'x=ab', '-o', 'out.txt'])).toEqual(printed(''))
    expect(readFileSync(join(root, 'real.txt'), 'utf8')).toBe('new 2')
    expect(lstatSync(join(root, 'out.txt')).isSymbolicLink()).toBe(true)
    expect(statSync(join(root, 'real.txt')).mode & 0o777).toBe(0o600)
    expect(readdirSync(root)).toEqual(before)
  })
})

describe('check', () => {
  test('lists every diagnostic of every file and partial', () => {
    const root = lay({
      'views/a.dust': '{@one/}\n{x|two}\n{>three/}',
      'views/[é] b/B.EJS': '<% if (',
      'views/c.dust': '{>"../outside"/}',
      'views/d.dust': Buffer.from('é', 'latin1'),
      'views/node_modules/e.dust': '{#skipped}',
      'outside.dust': '{#a}',
    })
    const { status, stdout, stderr } = cli(root, ['check', 'views'])
    for (const place of ['a.dust:1:', 'a.dust:2:', 'a.dust:3:', 'B.EJS:1:', 'd.dust:1:1', 'outside.dust:1:1'])
      expect(stderr).toContain(place)
    expect({ status, stdout }).toEqual({ status: 1, stdout: 'Checked 5 templates: 6 errors, 0 warnings.\n' })
  })

  test('allows await, and fails on a warning only when told to', () => {
    const root = lay({ 'a.ejs': '<%= await x %>', 'b.dust': '{@one/}' })
    expect(cli(root, ['check', 'a.ejs']).status).toBe(0)
    const args = ['check', '.', '--missing', 'warn']
    expect(cli(root, args)).toMatchObject({ status: 0, stderr: expect.stringContaining('warning: ') })
    expect(cli(root, [...args, '--warnings', 'unknown-helper=error']).status).toBe(1)
  })
})

test('types writes declarations, removes stale ones, and reports a template with an error', () => {
  const root = lay({ 'v/a.dust': '{name}', 'v/b.ode': '${n}', 'v/c.ejs': '', 'v/c.d.ejs.ts': 'mine' })
  expect(cli(root, ['types', 'v'])).toMatchObject({ status: 0, stdout: 'Wrote 2 declarations, removed 0, kept 0.\n' })
  expect(readFileSync(join(root, 'v/a.d.dust.ts'), 'utf8')).toContain('name')

  rmSync(join(root, 'v/b.ode'))
  write(root, { 'v/a.dust': '{#x}' })
  expect(cli(root, ['types', 'v'])).toMatchObject({ status: 1, stderr: expect.stringContaining('a.dust:1:1') })
  expect(readdirSync(join(root, 'v'))).toEqual(['a.d.dust.ts', 'a.dust', 'c.d.ejs.ts', 'c.ejs'])
  expect(readFileSync(join(root, 'v/c.d.ejs.ts'), 'utf8')).toBe('mine')
})
