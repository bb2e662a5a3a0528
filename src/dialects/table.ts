export const dialectNames = [
  'dust',
  'jet',
  'blue',
  'brackets',
  'ode',
  'handybars',
  'fuchsia',
  'ongine',
  'ejs',
  'lodash',
] as const

export type DialectName = (typeof dialectNames)[number]

/** `tpl` is blue or brackets, by the tags in the file. */
export type DialectChoice = DialectName | 'tpl'

export const extensions: ReadonlyMap<string, DialectChoice> = new Map<string, DialectChoice>([
  ['.dust', 'dust'],
  ['.jet', 'jet'],
  ['.tpl', 'tpl'],
  ['.ode', 'ode'],
  ['.odesza', 'ode'],
  ['.handybars', 'handybars'],
  ['.fuchsia', 'fuchsia'],
  ['.ongine', 'ongine'],
  ['.ongine.json', 'ongine'],
  ['.ejs', 'ejs'],
])

/** As written, with the dot; empty if there is none. */
export const extensionOf = (path: string): string => /\.(?:ongine\.json|[^./\\]+)$/i.exec(path)?.[0] ?? ''

export const dialectByExtension = (path: string): DialectChoice | undefined =>
  extensions.get(extensionOf(path).toLowerCase())

/** Templates of one family hand each other their stacks. */
export const familyOf = (choice: DialectChoice): string =>
  choice === 'jet' ? 'dust' : choice === 'blue' || choice === 'brackets' ? 'tpl' : choice
