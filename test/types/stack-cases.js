// The first file of a case is the one imported. `good` and `bad` are TypeScript expressions for its data.
// `incomplete` data lacks a key that is only printed, so it is refused under `strict` alone.
export const stackCases = {
  'printed keys': {
    files: { 'p.dust': '{title|s} {user.name} {user.address.city|uppercase}' },
    good: [
      `{ title: 'a', user: { name: 1, address: { city: null } } }`,
      `held({ title: raw('<b>'), user: null, extra: 1 })`,
      `{ title() { return this.first + this.last }, user: { name: () => 'a', address: undefined } }`,
      `{ title: 1, user: new (class { #n = 1; get name() { return this.#n } address = { city: 'a' } })() }`,
    ],
    bad: [
      `{ titel: 'a', user: null }`,
      `{ title: 'a', user: { nmae: 'a', address: null } }`,
      `held({ title: 'a', user: { name: 'a', address: { ctiy: 'a' } } })`,
    ],
    incomplete: [``, `held({ user: null })`],
  },
  'tested keys': {
    files: { 'p.dust': '{?note}{note}{/note}{^user}-{:else}{user.name}{/user}{@eq key=n value=1}{one}{/eq}' },
    good: [``, `{}`, `{ user: false, n: 1, one: 1 }`, `held({ other: 1 })`, `held({ user: { id: 1 } })`],
    bad: [`{ ntoe: 'a' }`, `{ user: { nmae: 'a' } }`],
  },
  sections: {
    files: {
      'p.dust':
        '{#items}{@math key=$idx method="add" operand=1/}{name}{currency}{#tags}{.}{@sep},{/sep}{/tags}{/items}{items.length}',
    },
    good: [
      `{ items: [{ name: 'a', tags: ['x'] }, { currency: '$' }], currency: '$' }`,
      `{ items: [{ name: 'a' }] as const }`,
      `{ items: { name: 'a' } }`,
      `{ items: true, name: 'a' }`,
      `{ items: [0, 'a', null, false, raw('a')] }`,
      `{ items: null }`,
      `{ items: () => [{ name: 'a' }] }`,
      `{ items: [] as Row[] }`,
      `held({ items: [{ id: 1 }], name: 'a' })`,
    ],
    bad: [
      `{ itmes: [] }`,
      `{ items: [{ nmae: 'a' }] }`,
      `{ items: [{ name: 'a' }, { name: 'b', tgas: [] }] }`,
      `{ items: { nmae: 1 } }`,
    ],
  },
  'a section does not loosen the key outside it': {
    files: { 'p.dust': '{site.name}{#rows}{site.url}{#.}{cell}{/.}{/rows}' },
    good: [`{ site: { name: 'a' }, rows: [{ site: { url: 'a' } }, [{ cell: 1 }]] }`],
    bad: [`{ site: null, rows: [{ site: { ulr: 1 } }] }`, `{ site: null, rows: [[{ clel: 1 }]] }`],
    incomplete: [`{ site: { url: 'a' } }`],
  },
  'the current context, indexes and computed keys': {
    files: { 'p.dust': '{#on}{.own}{/on}{list[0].id}{labels[key]}{text.length}' },
    good: [
      `{ on: true, own: 1, list: [{ id: 1 }], labels: { any: 1 }, key: 'any', text: 'a' }`,
      `{ list: { 0: { id: 1 } }, text: [] }`,
    ],
    bad: [`{ list: [{ di: 1 }], text: '' }`],
  },
  'data that is a list': { files: { 'p.dust': '{#.}{name}{/.}' }, good: [`[{ name: 1 }]`], bad: [`[{ nmae: 1 }]`] },
  'no data': { files: { 'p.dust': 'text' }, good: [``, `{ a: 1 }`], bad: [] },
  partials: {
    files: {
      'p.dust': '{>card label="Hi {who}" size=2/}{>"by":author/}{#posts}{>by person=editor/}{/posts}',
      'card.dust': '{label}{size}{heading}',
      'by.dust': '{name}{?person}{person.mail}{/person}',
    },
    good: [
      `{ heading: 1, who: 1, author: { name: 1 }, posts: [{ name: 1, editor: { mail: 1 } }] }`,
      `{ heading: 1, size: 3, author: null }`,
    ],
    bad: [`{ heading: 1, author: { nmae: 1 } }`, `{ heading: 1, author: null, posts: [{ editor: { mial: 1 } }] }`],
    incomplete: [`held({ author: null })`],
  },
  'a quoted parameter is read where it is used': {
    files: { 'p.dust': '{>list text="{name}"/}', 'list.dust': '{#rows}{text}{/rows}' },
    good: [`{ rows: [{ name: 1 }] }`],
    bad: [`{ rows: [{ nmae: 1 }] }`],
  },
  'layouts and blocks': {
    files: {
      'p.dust': '{>base/}{<main}{body}{/main}{<row}{cell}{/row}',
      'base.dust': '{title}{+main}{unused}{/main}{#rows}{+row/}{/rows}',
    },
    good: [`{ title: 1, body: 1, rows: [{ cell: 1 }] }`],
    bad: [`{ title: 1, body: 1, rows: [{ clel: 1 }] }`],
    incomplete: [`held({ body: 1 })`, `held({ title: 1 })`],
  },
  recursion: {
    files: { 'p.dust': '{name}{#children}{>p:./}{/children}' },
    good: [`{ name: 1, children: [{ name: 2, children: [{ children: [{ children: [{ name: 3 }] }] }] }] }`],
    bad: [`{ name: 1, children: [{ children: [{ children: [{ children: [{ children: [{ nmae: 3 }] }] }] }] }] }`],
    incomplete: [`{}`],
  },
  'partials that data chooses': {
    files: { 'p.dust': '{>"row-{kind}"/}', 'row-a.dust': '{a}', 'row-b.dust': '{b}' },
    good: [`{ kind: 'a', a: 1 }`, `{ kind: 'b', b: 1 }`],
    bad: [`{ kind: 'a', c: 1 }`],
  },
  'what a helper or filter is given stays open': {
    files: { 'p.dust': '{title}{?user}{user.name}{user|js}{/user}{@shout/}{?x}{/x}' },
    good: [`{ title: 1, user: { id: 1 }, readByHelper: 1 }`],
    bad: [],
    incomplete: [`{}`],
  },
  jet: {
    files: { 'p.jet': '{>row n=1}{@eq key="mode" value="a"}{a}{/eq}{!off}-{/off}', 'row.jet': '{n}{title}' },
    good: [`{ title: 1 }`, `{ title: 1, mode: 'a', a: 1, off: true }`],
    bad: [`{ title: 1, mdoe: 'a' }`],
    incomplete: [`{}`],
  },
  handybars: {
    files: {
      'p.handybars':
        '{{title}}{{{html}}}{{#each rows}}{{@index}}{{name}}{{@parent.unit}}{{/each}}{{#if user}}{{user.name}}{{/if}}{{#with box}}{{size}}{{/with}}',
    },
    good: [
      `{ title: 1, html: 1, unit: 1, rows: [{ name: 1 }], user: { name: 1 }, box: { size: 1 } }`,
      `{ title: 1, html: 1, rows: new Map([['a', { name: 1 }]]) }`,
      `{ title: 1, html: 1, rows: new Set(['a']), user: 0, size: 1, box: true }`,
      `{ title: 1, html: 1, rows: { a: { name: 1 }, b: 2 } }`,
      `{ title: 1, html: 1, rows: [] as readonly Row[] }`,
      `{ title: 1, html: 1, rows: {} as Row }`,
    ],
    bad: [
      `{ title: 1, html: 1, rows: [{ nmae: 1 }] }`,
      `{ title: 1, html: 1, rows: { a: { nmae: 1 } } }`,
      `{ title: 1, html: 1, user: { nmae: 1 } }`,
      `{ title: 1, html: 1, box: { szie: 1 } }`,
    ],
    incomplete: [`{ html: 1 }`, `{ title: 1 }`],
  },
  handlebars: {
    files: {
      'p.hbs':
        '{{title}}{{#each rows as |row|}}{{@index}}{{row.name}}{{../unit}}{{> line}}{{/each}}{{#if user}}{{user.name}}{{/if}}{{#with box}}{{size}}{{/with}}',
      'line.hbs': '{{price}}{{@root.currency}}',
    },
    good: [
      `{ title: 1, unit: 1, currency: 1, rows: [{ name: 1, price: 1 }], user: { name: 1 }, box: { size: 1 } }`,
      `{ title: 1, rows: new Set([{ name: 1, price: 1 }]), user: 0 }`,
      `{ title: 1, rows: { a: { name: 1, price: 1 } } }`,
      `{ title() { return 1 }, rows: () => [] }`,
    ],
    bad: [
      `{ title: 1, rows: [{ nmae: 1, price: 1 }] }`,
      `{ title: 1, rows: { a: { nmae: 1, price: 1 } } }`,
      `{ title: 1, user: { nmae: 1 } }`,
      `{ title: 1, box: { szie: 1 } }`,
      `{ title: 1, price: 1 }`,
    ],
    incomplete: [`{}`, `{ title: 1, rows: [{ name: 1 }] }`],
  },
  'handlebars sections': {
    files: { 'p.hbs': '{{#posts}}{{body}}{{#each tags}}{{label}}{{/each}}{{else}}{{hint}}{{/posts}}' },
    good: [
      `{ posts: [{ body: 1, tags: [{ label: 1 }] }] }`,
      `{ posts: { body: 1 } }`,
      `{ posts: true, body: 1, hint: 1 }`,
    ],
    bad: [`{ posts: [{ bdoy: 1 }] }`, `{ psots: [] }`],
  },
  'handlebars sections, partial blocks and named arguments': {
    files: {
      'p.hbs':
        '{{#post}}{{body}}{{../site}}{{/post}}{{#> frame kind="a"}}{{#*inline "main"}}{{text}}{{/inline}}{{/frame}}',
      'frame.hbs': '{{kind}}{{title}}{{> main}}',
    },
    good: [`{ post: [{ body: 1 }], site: 1, title: 1, text: 1 }`, `{ post: true, body: 1 }`],
    bad: [],
  },
  mustache: {
    files: {
      'p.mustache':
        '{{title}}{{{html}}}{{#rows}}\n  {{name}} {{unit}}\n{{/rows}}{{^rows}}-{{/rows}}{{#user}}{{user.link}}{{/user}}{{#bold}}{{title}}{{/bold}}',
    },
    good: [
      `{ title: 1, html: 1, unit: 1, rows: [{ name: 1 }], user: { link: 1 } }`,
      `{ title: () => 'a', html: 1, rows: () => [{ name: 1 }], user: false }`,
      `{ title: 1, html: 1, rows: { name: 1 }, bold: true }`,
      `{ title: 1, html: 1, bold: () => (text: string, render: (text: string) => string) => render(text) }`,
    ],
    bad: [
      `{ title: 1, html: 1, rows: [{ nmae: 1 }] }`,
      `{ title: 1, html: 1, user: { lnik: 1 } }`,
      `{ title: 1, html: 1, tilte: 1 }`,
    ],
    incomplete: [`{ html: 1 }`, `{ title: 1 }`],
  },
  'mustache parents, partials and filters': {
    files: {
      'p.mustache': '{{<base}}{{$main}}{{#rows}}<li>{{>row}}</li>{{/rows}}{{when | date}}{{/main}}{{/base}}',
      'base.mustache': '{{title}}{{$main}}{{replaced}}{{/main}}',
      'row.mustache': '{{name}}\n{{price}}',
    },
    good: [`{ title: 1, when: new Date(), rows: [{ name: 1, price: 1 }] }`],
    bad: [`{ title: 1, when: 1, replaced: 1 }`, `{ title: 1, when: 1, rows: [{ nmae: 1 }] }`],
    incomplete: [`{ when: 1 }`],
  },
  'handybars collections of collections': {
    files: { 'p.handybars': '{{#each groups}}{{#each this}}{{name}}{{/each}}{{/each}}' },
    good: [`{ groups: { a: { b: { name: 1 } }, c: [{ name: 1 }] } }`],
    bad: [`{ gruops: {} }`],
  },
  'a handybars partial': {
    files: {
      'p.handybars': '{{title}}{{#each rows}}{{rowPart}}{{/each}}{{footPart}}',
      '../offered/rowPart.handybars': '{{name}}',
      '../offered/footPart.handybars': '{{year}}',
    },
    good: [`{ title: 1, rows: [{ name: 1 }], year: 1 }`],
    bad: [`{ titel: 1, year: 1 }`, `{ title: 1, yaer: 1 }`, `{ title: 1, year: 1, rows: [{ nmae: 1 }] }`],
  },
  'handybars layouts and the kit': {
    files: {
      'p.handybars':
        '{{#extend "base"}}{{#append "main"}}{{more}}{{#each (sort rows "rank")}}{{name}}{{/each}}{{uppercase word}}{{/append}}{{/extend}}',
      'base.handybars': '{{#block "main"}}{{first}}{{/block}}',
    },
    good: [`{ first: 1, more: 1, word: 'a', rows: [{ rank: 1, name: 1 }] }`],
    bad: [`{ first: 1, more: 1, wrod: 1 }`],
    incomplete: [`{ first: 1 }`, `{ more: 1 }`],
  },
  'a scripted partial in a section': {
    files: {
      'p.dust': '{>"top.ejs"/}{#rows}{>"row.ejs"/}{/rows}',
      'top.ejs': '<%= title %>',
      'row.ejs': '<%= price.toFixed(2) %>',
    },
    good: [`{ title: 1, rows: [{ price: 1 }] }`, `{ title: 1, price: 1, rows: [{}] }`],
    bad: [`{ title: 1, rows: [{ prcie: 1 }] }`],
    incomplete: [`{}`],
  },
}
