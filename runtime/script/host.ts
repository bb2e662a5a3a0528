import { template } from '../template.ts'

/** A key of the data hides the global of its name, even where it holds nothing. */
export const dataOrHost = (data: unknown, name: string): unknown =>
  (name in Object(data) ? Object(data) : globalThis)[name]

/** What `require` gives for an imported module: `module.exports`, or a file's URL, unless it has more to offer. */
export const requiredModule = (exports: { default?: unknown }): unknown =>
  'default' in exports &&
  Object.keys(exports).every(
    (key) => /^(default|__esModule|module\.exports)$/.test(key) || key in Object(exports.default),
  )
    ? exports.default
    : exports

/** `template` for one that reads `this`, which travels in `call` so that it outlasts a wait. */
export const templateWithThis = (render: (data: unknown, call: object) => unknown): unknown => {
  const page: { (this: unknown, data: unknown, call?: object): unknown; $raw?: typeof page } = function (data, call) {
    return render(data, { receiver: this, ...call })
  }
  return template(page)
}
