import fc from 'fast-check'
import { languages } from './languages.js'

const marks =
  '< > " \' ` \\ & &amp; &quot quot; #39; %27 % $ ${ } */ /* // - -- --> <!-- ]]> = ; : , ( ) / ? # @ é 😀'.split(' ')
const endings = ['</script>', '</script ', '/script ', '</style>', '</title>', '</textarea>', '<script>']
const spaces = [' ', '\n', '\r', '\t', '\u2028']
const words = ['javascript:', 'java', 'script:', 'data:text/html,', 'url(', 'url=', '!important', ' x=y', '__proto__']
const calls = [
  'ran()',
  '");ran("',
  "');ran('",
  '${ran()}',
  '<img src=x onerror=ran()>',
  ' onclick=ran()',
  '<script>ran()</script>',
]
const pieces = [...marks, ...endings, ...spaces, ...words, ...calls]

export const awkwardText = fc.oneof(
  fc
    .array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...pieces) }, fc.string({ maxLength: 2 })), {
      maxLength: 5,
    })
    .map((parts) => parts.join('')),
  fc.constantFrom(
    'javascript:ran()',
    ' JaVa\tscript:ran()',
    '0;url=javascript:ran()',
    'red;background:url(/loaded)',
    'url(/loaded)',
    '',
  ),
)

const anyValue = fc.oneof(
  awkwardText,
  fc.integer(),
  fc.constantFrom(true, false, null, -1.5),
  fc.array(awkwardText, { maxLength: 2 }),
  fc
    .tuple(awkwardText, awkwardText)
    .map(([key, value]) => JSON.parse(`{${JSON.stringify(`k${key}`)}:${JSON.stringify(value)}}`)),
)

const names = fc.oneof(
  awkwardText,
  fc.constantFrom('b', 'span', 'title', 'onclick', 'href', 'script', 'SCRIPT', 'style', 'svg'),
)

/**
 * `§` is the value. With `isReceived`, a script hands it to `got`. A place with `mayThrow` is a
 * name, whose shape follows from the value.
 */
const group = (values, rest, ...list) => list.map((html) => ({ html, values, ...rest }))

export const places = [
  ...group(
    awkwardText,
    {},
    '<p>§</p>',
    '<p title="§" id=\'a§\'>a</p>',
    '<textarea>§</textarea>',
    '<!-- § --><!-- <h§> <b> --><!--§-->',
    '<input value=§ name=a><input value=§px name=a><input value=a§ name=a><input value=§>',
    '<a href="§">a</a><a href=" §/x">a</a><a href=§ id=a>a</a><a href="java§">a</a><a href="§§">a</a>',
    '<a href="/a/§?b=§&amp;c=§#§">a</a><a href="§://host/">a</a>',
    '<form action="§"><button type="button" formaction="§">a</button></form>',
    '<iframe src="§"></iframe>',
    '<img srcset="§ 1x, /b/§ 2x"><img srcset="§">',
    '<svg><a xlink:href="§"><set attributeName="href" to="§"/><text>§</text></a><title>§</title></svg>',
    '<p style="color: §; top: 0">a</p><p style=color:§ id=a>a</p><p style="content: \'§\'; top: 0">a</p>',
    '<style>p { color: §; top: 0 } /* § */ b::after { content: "§"; top: 0 }</style>',
    "<iframe srcdoc=\"<p title='§'>§</p><a href='§'>a</a>\"></iframe>",
    '<script type="text/template"><a href="§" id=§ >§</a></script>',
    '<script>/* § */ // §\n/**§ */ /* §/ */</script>',
  ),
  ...group(
    awkwardText,
    { isReceived: true },
    '<script>got("§")</script>',
    "<script>got('§')</script>",
    '<script>got(`§`)</script>',
    '<script>got(`${ `§` }`)</script>',
    '<script>/"/.test(4 / 2); if (1) /\'/.test(""); // "\n/* \' */ got("§")</script>',
    '<script>got("</§".slice(2))</script>',
    '<script><!--\ngot("<script>§>".slice(8, -1)) //--></script>',
    '<svg><script>got(&quot;§&quot;)</script></svg>',
    '<svg><script><![CDATA[ got("§") ]]></script></svg>',
    '<b onclick="got(\'§\')">a</b>',
    '<b onclick="got(&quot;§&quot;)">a</b>',
    "<b onclick='got(&#39§&#x27)'>a</b>",
    '<b onclick="got(\'&§\'.slice(1))">a</b>',
    "<b onclick=got('§') id=a>a</b>",
    '<a href="javascript:void got(\'§\')">a</a>',
    '<a href="javascript:void got(%22§%22)">a</a>',
    '<iframe srcdoc="<script>parent.got(\'§\')</script>"></iframe>',
  ),
  ...group(
    anyValue,
    { isReceived: true },
    '<script>got(§)</script>',
    '<script type="module">got([{ a: § }][0].a)</script>',
    '<script>`${ got(§) }`</script>',
    '<b onclick="got(§)">a</b>',
    '<b onclick=got(§) id=a>a</b>',
    '<a href="javascript:void got(§)">a</a>',
    '<script type="application/json">[§]</script><script>got(JSON.parse(document.currentScript.previousSibling.text)[0])</script>',
  ),
  ...group(
    names,
    { mayThrow: true },
    '<§>a</§>',
    '<h§ id=a>a</h§>',
    '<b §>a</b>',
    '<b §="ran()">a</b>',
    '<b data-§="a">a</b>',
  ),
]

/** The page as a template in which each place prints a key of its own, or `undefined` if the dialect can't write its text. */
export function toTemplate(dialect, chosen) {
  const { text, print } = languages[dialect]
  const parts = chosen.flatMap(({ html }, index) =>
    html.split('§').flatMap((piece, at) => [...(at ? [print(`v${index}`)] : []), ...(piece ? [text(piece)] : [])]),
  )
  return parts.includes(undefined) ? undefined : dialect === 'ongine' ? `[${parts}]` : parts.join('')
}

export const dataOf = (values) => Object.fromEntries(values.map((value, index) => [`v${index}`, value]))

export const pagesOf = (dialect, offered = places) =>
  fc.array(
    fc
      .constantFrom(...offered.filter((place) => toTemplate(dialect, [place])))
      .chain(({ values, ...place }) => values.map((value) => ({ ...place, value }))),
    { minLength: 1, maxLength: 4 },
  )
