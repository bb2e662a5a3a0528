interface Row {
  /** The files that are in this dialect unless the `dialects` option says otherwise. */
  extensions: readonly string[]
  /** Templates of one family hand each other their stacks. A dialect that names none is a family of its own. */
  family?: string
}

/** One row a dialect, named as its folder and as the export of that folder's index.ts. */
const rows = {
  handlebars: { extensions: ['.hbs', '.handlebars'] },
  dust: { extensions: ['.dust'] },
  jet: { extensions: ['.jet'], family: 'dust' },
  blue: { extensions: ['.tpl'], family: 'tpl' },
  brackets: { extensions: ['.tpl'], family: 'tpl' },
  ode: { extensions: ['.ode', '.odesza'] },
  handybars: { extensions: ['.handybars'] },
  mustache: { extensions: ['.mustache'] },
  fuchsia: { extensions: ['.fuchsia'] },
  ongine: { extensions: ['.ongine', '.ongine.json'] },
  ejs: { extensions: ['.ejs'] },
  lodash: { extensions: [] },
} satisfies Record<string, Row>

export type DialectName = keyof typeof rows

/** `tpl` is blue or brackets, by the tags in the file. */
export type DialectChoice = DialectName | 'tpl'

const table: Record<DialectName, Row> = rows

export const dialectNames: readonly DialectName[] = Object.keys(table).filter(
  (name): name is DialectName => name in table,
)

export const familyOf = (choice: DialectChoice): string => (choice !== 'tpl' && table[choice].family) || choice

export const extensions: ReadonlyMap<string, DialectChoice> = new Map(
  dialectNames.flatMap((name) =>
    table[name].extensions.map((extension) => [extension, extension === '.tpl' ? 'tpl' : name] as const),
  ),
)

/** As written, with the dot; empty if there is none. */
export const extensionOf = (path: string): string => /\.(?:ongine\.json|[^./\\]+)$/i.exec(path)?.[0] ?? ''

export const dialectByExtension = (path: string): DialectChoice | undefined =>
  extensions.get(extensionOf(path).toLowerCase())
