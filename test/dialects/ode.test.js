import { describe, expect, test } from 'vitest'
import { hostile, rejects, renders, safe } from '../script/support.js'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'

const partials = {
  hello: '// a greeting\nHello ${who}.\n',
  outer: 'include hello\nBye.',
  base: '<h1>${who}</h1>\n<main>\n  block main\n</main>\nblock foot\n',
  mid: 'extends base\nblock main\nmid\nendblock\nblock foot\n<p>\nblock small\n</p>\nendblock',
  filled: 'block a\ndefault\nendblock\nblock b\nkept\nendblock',
  'shell.dust': '<div>{+main/}</div>',
}
const shared = { data: { who: 'Ada', v: hostile, xs: ['a', hostile] }, options: { partials } }

describe('text', () => {
  renders(
    'ode',
    {
      values: ["${who}: ${xs.join(' and ')}", `Ada: a and ${safe}`],
      'a function called in place': [
        "${(() => {\n  // numbered }\n  return xs.map((x, i) => {\n    return `<p>${i + 1}. ${x}</p>`;\n  }).join('<hr>');\n})()}",
        `<p>1. a</p><hr><p>2. ${safe}</p>`,
      ],
      escapes: ['a\\tb\\u00e9\\x41\\\\ \\${who} `c` d\\\ne', 'a\tbéA\\ ${who} `c` de'],
      'CRLF and trimming': ['\r\n a\r\nb \r\n', 'a\nb'],
      'literal text': ['#{include hello} #{\\n} # #{', 'include hello \\n # #{'],
      comments: ['// one\na /* two */b\n/**\n * ${three}\n */\nc', 'a b\n\nc'],
      'what is no comment': ['a // b <a href="//c/*d*/"> /* open', 'a // b <a href="//c/*d*/"> /* open'],
      'nothing is a comment in a script': [
        '<script>\n// a\n/* b */\n</script>\n// c\nd',
        '<script>\n// a\n/* b */\n</script>\n\nd',
      ],
      'keywords in prose': [
        'include the rest\nwe block it\nendblock now',
        'include the rest\nwe block it\nendblock now',
      ],
      SQL: ['where a = ${v}', `where a = ${hostile}`, undefined, { escape: false }],
    },
    shared,
  )

  test('a list that was never declared throws', () => {
    expect(() => engineOf('ode').render('${xs.map((x) => { rows.push(`${x}`) })}', { xs: [1] })).toThrow(/push/)
  })
})

describe('partials and layouts', () => {
  renders(
    'ode',
    {
      'nested includes keep their indentation': ['<p>\r\n  include outer\r\n</p>', '<p>\n  Hello Ada.\nBye.\n</p>'],
      'a layout, with a block unfilled': [
        '// page\nextends base\n\nblock main\n<p>${v}</p>\nendblock\n',
        `<h1>Ada</h1>\n<main>\n  <p>${safe}</p>\n</main>\n`,
      ],
      'the most derived block wins': [
        'extends mid\nblock main\ninclude hello\nendblock\nblock small\ns\nendblock',
        '<h1>Ada</h1>\n<main>\n  Hello Ada.\n</main>\n<p>\ns\n</p>',
      ],
      'a block with a default': ['extends filled\nblock a\nown\nendblock', 'own\nkept'],
      'a Dust layout': ['extends shell.dust\nblock main\n${v}\nendblock', `<div>${safe}</div>`],
    },
    shared,
  )

  test('a block that no layout has is a warning', () => {
    const engine = engineOf('ode', { partials })
    engine.render('extends base\nblock mian\na\nendblock')
    expect(engine.warnings).toMatchObject([{ code: 'unused-block', line: 2 }])
  })

  test('files of both extensions', async () => {
    const { page } = await bundle({ 'a.ode': 'extends b\nblock c\n${n}\nendblock', 'b.odesza': '<p>\nblock c\n</p>' })
    expect(page({ n: 1 })).toBe('<p>\n1\n</p>')
  })
})

rejects('ode', {
  'a value left open': ['a\n<p>${b</p>\n<p>${c}</p>', '2:4', 'Add }'],
  'a block left open': ['extends base\nblock main\na', '2:1', 'endblock'],
  'a stray endblock': ['a\n  endblock', '2:3', 'block name'],
  'two layouts': ['extends a\nextends b', '2:1', 'only one'],
  'a backslash': ['C:\\users', '1:3', '\\\\'],
})

renders(
  'ode',
  {
    'this is the data': ['${this.v}', safe],
    'an include in a literal sees the variables there': [
      '${[v, 1].map((who) => `<p>\n include hello\n</p>`).join("")}',
      `<p>\n Hello ${safe}.\n</p><p>\n Hello 1.\n</p>`,
    ],
    'words that name nothing are text': [
      '<b>include tax</b><i>block party</i> We include hello here.',
      '<b>include tax</b><i>block party</i> We include hello here.',
    ],
  },
  { data: { v: hostile }, options: { partials } },
)

test.each([
  ['<header>include hello</header>', 1, 9],
  ['a\n  extends base <!-- -->', 2, 3],
  ['<main>block a</main>\nblock a', 1, 7],
])('a keyword beside markup is reported: %j', (source, line, column) => {
  const engine = engineOf('ode', { partials })
  engine.render(source, {})
  expect(engine.warnings).toMatchObject([{ code: 'keyword-as-text', line, column }])
})
