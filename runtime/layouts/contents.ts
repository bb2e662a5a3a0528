import { extend } from '../script/extend.ts'
import type { Fields } from '../value.ts'
import type { Render } from './wrap.ts'

// What express-ejs-layouts adds: a page hands its layout more than one piece.

/** Escaped data cannot hold this. */
const mark = '&&<>&&'

const extractable: [option: string, key: string, pattern: RegExp][] = [
  ['extractScripts', 'script', /<script[^]*?>[^]*?<\/script>/g],
  ['extractStyles', 'style', /<style[^]*?>[^]*?<\/style>|<link[^]*?>(?:<\/link>)?/g],
  ['extractMetas', 'meta', /<meta[^]*?>/g],
]

/** Gives a page `contentFor(name)`, which starts a piece of that name. */
export const withContentFor =
  (page: Render): Render =>
  (data, call) =>
    page(extend(data, { contentFor: (name) => mark + name + mark }), call)

/** Gives a layout the pieces of its `body`, each under its name and through `defineContent(name)`. */
export const withContents =
  (layout: Render): Render =>
  (data, call) => {
    const pieces: Fields = Object.create(null)
    let html = `${data?.body}`
    for (const [option, key, pattern] of extractable) {
      if ((data?.[option] ?? Object(data?.settings)[`layout ${option}`]) !== true) continue
      pieces[key] = html.match(pattern)?.join('\n') ?? ''
      html = html.replace(pattern, '')
    }
    const [body, ...named] = html.split(/\r?\n?&&<>&&(.+?)&&<>&&\r?\n?/)
    pieces.body = body
    for (let index = 0; index < named.length; index += 2) pieces[`${named[index]}`] = named[index + 1]
    const defineContent = (name: unknown) => pieces[`${name}`] ?? (data?.[`${name}`] || '')
    return layout(extend(data, { defineContent }, pieces), call)
  }
