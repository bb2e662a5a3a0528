import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { escape, safeUrl, scriptJson } from '../../runtime/index.ts'
import { bundle } from '../support/bundlers.js'

const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''))

test('safeUrl leaves no scheme that the URL parser reads as another than the allowed ones', () => {
  const allowed = ['http:', 'https:', 'mailto:', 'tel:', 'sms:', 'ftp:']
  const urls = textOf(
    ...'javascript: java script JAVA data: vbscript: https: tel &colon; &#58; %3A'.split(' '),
    ...':/\\?#. \t\n\r\0\x01\u00a0\ufeff\u017f',
  )
  const staysAllowed = (url) => {
    const checked = safeUrl(url)
    expect([url, 'about:invalid']).toContain(checked)
    const { value } = parseFragment(`<a href="${escape(checked)}">`).childNodes[0].attrs[0]
    for (const read of checked === url ? [url, value] : []) {
      if (URL.canParse(read, 'https://a.test/')) expect(allowed).toContain(new URL(read, 'https://a.test/').protocol)
    }
  }
  fc.assert(fc.property(urls, staysAllowed), { seed: 1, numRuns: 2000 })
})

test.each([
  '',
  'a.html',
  '../a',
  '/a:b',
  '?a=b:c',
  '#a:b',
  '//a.test:80',
  'HTTPS://a.test',
  ' mailto:a@a.test',
  'tel:+1',
])('safeUrl keeps %j', (url) => expect(safeUrl(url)).toBe(url))

test('safeUrl takes values that are not strings', () => {
  const values = [null, undefined, 1, new URL('https://a.test/'), ['javascript:a']]
  expect(values.map(safeUrl)).toEqual(['', '', '1', 'https://a.test/', 'about:invalid'])
})

test('scriptJson stays inside its element and gives the value back', () => {
  const strings = textOf(
    '</script>',
    '</SCRIPT ',
    '<!--',
    '<script>',
    '-->',
    ']]>',
    '&lt;',
    ...`"'\\\n\r\0\u2028\u2029`,
    '\ud800',
  )
  const survives = (value) => {
    const [script, ...rest] = parseFragment(`<script>${escape(scriptJson(value))}</script><p>`).childNodes
    expect(rest.map(({ tagName }) => tagName)).toEqual(['p'])
    expect(JSON.stringify(JSON.parse(script.childNodes[0].value))).toBe(JSON.stringify(value))
  }
  fc.assert(fc.property(fc.oneof(strings, fc.dictionary(strings, strings), fc.jsonValue()), survives), {
    seed: 1,
    numRuns: 1000,
  })
})

test('scriptJson always gives an expression', () => {
  expect([undefined, () => {}, '', 0, false].map((value) => escape(scriptJson(value)))).toEqual([
    'null',
    'null',
    '""',
    '0',
    'false',
  ])
})

test('each ships only where it is used', async () => {
  const shipped = async (source) => {
    const { code } = await bundle({ 'a.ejs': source })
    return [code.includes('about:invalid'), code.includes('u2028')]
  }
  expect(await shipped('<%= x %>')).toEqual([false, false])
  expect(await shipped('<%= safeUrl(x) %>')).toEqual([true, false])
  expect(await shipped('<%= scriptJson(x) %>')).toEqual([false, true])
})
