/** What Handlebars has and this language lacks, by the text at which reading stops, with what to write instead. */
const habits: [RegExp, string][] = [
  [/^#?>/, 'Call a partial as {{name}}, and list it in the `partials` option.'],
  [/^!/, 'handybars has no comments. Remove it, or put it in {{#if false}}.'],
  [/^\.\.\//, 'Write @parent.name in place of ../name.'],
  [/^\./, 'Write this for the current context, and value[key] for a computed key.'],
  [/^~/, 'handybars has no whitespace control. Remove the ~.'],
  [/^\|/, 'handybars has no "as |name|". Write this for the item, and @index or @key for its place.'],
  [/^\^/, 'Write {{else}} or {{#unless value}}.'],
  [/^&/, 'Write {{{name}}} to print a value as it is.'],
  [/^\*/, 'handybars has no inline partials. Move it to a file that the `partials` option lists.'],
]

export const fixFor = (text: string): string =>
  habits.find(([pattern]) => pattern.test(text))?.[1] ?? 'Write a tag as {{name argument key=value}}.'
