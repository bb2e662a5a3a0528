export interface Explanation {
  problem: string
  fix: string
}

const suggest = (nearest: string | undefined): string => (nearest ? `Did you mean "${nearest}"? ` : '')

const orContextual = (fix: string): string => `Set \`contextual: true\` to escape it for this place, or ${fix}`

/** Every diagnostic, by its stable code. */
export const catalogue = {
  'unclosed-tag': (opener: string, closer: string, hint: string = '') => ({
    problem: `${opener} is never closed.`,
    fix: `Add ${closer}. ${hint}`,
  }),
  'mismatched-tag': (found: string, opener: string, closer: string) => ({
    problem: `Found ${found} while ${opener} is still open.`,
    fix: `Close it first with ${closer}.`,
  }),
  'stray-tag': (tag: string, needs: string, hint: string = '') => ({
    problem: `${tag} has no ${needs}.`,
    fix: `Add one, or remove the tag. ${hint}`,
  }),
  'invalid-tag': (problem: string, fix: string) => ({ problem, fix }),
  'invalid-javascript': (reason: string, fix: string = 'Correct the JavaScript in this tag.') => ({
    problem: `${reason}.`,
    fix,
  }),
  'invalid-json': (reason: string) => ({
    problem: `This is not valid JSON: ${reason}.`,
    fix: 'Correct the JSON here.',
  }),
  'invalid-node': (problem: string, fix: string) => ({ problem, fix }),
  'invalid-encoding': (encoding: string) => ({
    problem: `The bytes here are not valid ${encoding}.`,
    fix: 'Save the file as UTF-8.',
  }),
  'invalid-locale': (key: string) => ({
    problem: `${key} is neither a string nor an object of messages.`,
    fix: 'Write each message as a string, and group messages or plural forms in objects.',
  }),
  'invalid-helpers': (problem: string, fix: string) => ({ problem, fix }),
  'ambiguous-tag': (tag: string, rawIn: string, escapedIn: string) => ({
    problem: `${tag} prints raw HTML in ${rawIn} and escaped text in ${escapedIn}, and a guess could unescape data.`,
    fix: `Name the language: dialects: { '**/*.tpl': '${rawIn}' } or dialects: { '**/*.tpl': '${escapedIn}' }.`,
  }),
  'mixed-tags': (chosen: string) => ({
    problem: `This file has both <% %> and [[ ]] tags. The first decides, so it is read as ${chosen}.`,
    fix: 'Name its language in the `dialects` option.',
  }),
  'other-language': (problem: string, fix: string) => ({ problem, fix }),
  'host-name': (problem: string, fix: string) => ({ problem, fix }),
  'keyword-as-text': (words: string) => ({
    problem: `"${words}" is printed as text, since it is not alone on its line.`,
    fix: `Give it a line of its own, or write #{${words}} to keep it as text.`,
  }),
  'unlisted-partials': () => ({
    problem: 'The name of this partial is all data, and no file is on offer, so only an imported template will render.',
    fix: 'List the files in the `partials` option, or start the name with a fixed folder.',
  }),
  'unknown-helper': (name: string, nearest?: string) => ({
    problem: `Unknown helper "${name}".`,
    fix:
      name === 't'
        ? 'Set the `locales` option.'
        : `${suggest(nearest)}Export it from a module named in the \`helpers\` option.`,
  }),
  'unknown-filter': (name: string, nearest?: string) => ({
    problem: `Unknown filter "${name}".`,
    fix: `${suggest(nearest)}Export it from a module named in the \`helpers\` option.`,
  }),
  'missing-partial': (name: string, nearest?: string) => ({
    problem: `Cannot find the partial "${name}".`,
    fix: `${suggest(nearest)}Create the file, or name its folder in the \`root\` option.`,
  }),
  'not-a-template': (name: string) => ({
    problem: `The file "${name}" exists, but is not taken in as a template.`,
    fix: 'Check the options `include` and `exclude`, or name its language in `dialects`.',
  }),
  'unmatched-escape': (glob: string) => ({
    problem: `This template is not escaped, and "${glob}" in the \`escape\` option matches no file.`,
    fix: 'Correct the glob, or remove it.',
  }),
  'endless-include': (cycle: string[]) => ({
    problem: `These templates include each other without end: ${cycle.join(' -> ')}.`,
    fix: 'Remove one of the includes, or put it under a condition.',
  }),
  'missing-layout': (name: string, nearest?: string) => ({
    problem: `Cannot find the layout "${name}".`,
    fix: `${suggest(nearest)}Create it in the folder that \`layouts.folder\` names.`,
  }),
  'endless-layout': (cycle: string[]) => ({
    problem: `These templates name each other as layouts without end: ${cycle.join(' -> ')}.`,
    fix: 'Remove the name from the outermost layout.',
  }),
  'unused-block': (name: string, nearest?: string) => ({
    problem: `No layout of this template has a block "${name}", so it is never printed.`,
    fix: `${suggest(nearest)}Add the block to a layout, or remove it here.`,
  }),
  'ignored-content': () => ({
    problem: 'This template extends a layout, so what stands outside its blocks is never printed.',
    fix: 'Move it into a block, or remove it.',
  }),
  'await-needs-async': () => ({
    problem: 'This template awaits, but it is rendered to a string at once.',
    fix: 'Import it with ?async or ?stream, or use an async or stream form of render.',
  }),
  'escaped-markup': () => ({
    problem: 'This markup goes through code that the compiler cannot follow, so it may be printed as text.',
    fix: 'Build it with template literals, +, map and join, or wrap the result in raw() once its data is escaped.',
  }),
  'data-in-tag-name': () => ({
    problem: 'Data is printed in a tag name, where it can choose the element and add attributes.',
    fix: orContextual('choose between fixed names with a condition. If the < is text, write &lt;.'),
  }),
  'data-in-attribute-name': () => ({
    problem: 'Data is printed in an attribute name, where it can add any attribute, such as an event handler.',
    fix: orContextual(
      'write the name in the template, under a condition if need be, and print data only in its quoted value.',
    ),
  }),
  'data-in-unquoted-attribute': () => ({
    problem: 'Data is printed in an unquoted attribute value, where a space in it starts another attribute.',
    fix: orContextual('put quotes around the value.'),
  }),
  'data-in-event-handler': () => ({
    problem: 'Data is printed in an on... event handler, where the browser undoes HTML escaping and runs the result.',
    fix: orContextual('print it in a quoted data-* attribute, and read this.dataset in the handler.'),
  }),
  'data-in-script': () => ({
    problem: 'Data is printed in <script>, where HTML escaping does not keep it from running as code.',
    fix: orContextual('pass it through the scriptJson helper, with no quotes around it.'),
  }),
  'data-in-script-url': () => ({
    problem: 'Data is printed in a javascript: URL, where the browser undoes HTML escaping and runs the result.',
    fix: orContextual('print it in a quoted data-* attribute, and read that in an event listener.'),
  }),
  'data-in-style': () => ({
    problem: 'Data is printed in <style>, where HTML escaping does not keep it from adding rules.',
    fix: orContextual('choose between fixed values with a condition, or print a number, as the round helper gives.'),
  }),
  'data-in-style-attribute': () => ({
    problem: 'Data is printed in a style attribute, where HTML escaping does not keep it from adding declarations.',
    fix: orContextual(
      'choose between fixed values or classes with a condition, or print a number, as the round helper gives.',
    ),
  }),
  'data-in-srcdoc': () => ({
    problem: 'Data is printed in srcdoc, where the browser undoes HTML escaping and reads the result as a page.',
    fix: orContextual('give the frame a page of its own with src, or escape the value once more before it is printed.'),
  }),
  'data-starts-url': () => ({
    problem: 'Data is printed at the start of a URL, where it can choose a scheme such as javascript:.',
    fix: orContextual('pass it through the safeUrl helper, or start the URL with fixed text such as / or https://.'),
  }),
  'data-in-unknown-place': () => ({
    problem: 'There are too many branches or calls on the way to this data to tell whether escaping is enough.',
    fix: 'End each tag and attribute in the branch that starts it.',
  }),
  'cannot-escape': (problem: string, fix: string) => ({ problem, fix }),
  'script-json-in-attribute': () => ({
    problem: 'This JSON is made for <script>: it keeps its double quotes, which can end an attribute value.',
    fix: 'Use the stringify helper in a quoted attribute; its result is escaped.',
  }),
  'missing-translation': (key: string, locales: string[], nearest?: string) => ({
    problem: `The message "${key}" is missing from ${locales.join(', ')}.`,
    fix: `${suggest(nearest)}Add it to each locale file.`,
  }),
  'missing-default-locale': (locale: string, locales: string[]) => ({
    problem: `There are no messages for the default locale "${locale}", so a render in none of ${locales.join(', ')} prints keys.`,
    fix: 'Set `defaultLocale` to one of those, or add its messages.',
  }),
  'unclear-message': (problem: string, fix: string) => ({ problem, fix }),
  'too-large': (what: string, limit: string) => ({
    problem: `${what} exceeds the limit of ${limit}.`,
    fix: 'Split it into smaller parts, such as partials or helpers.',
  }),
} satisfies Record<string, (...details: never[]) => Explanation>

export type DiagnosticCode = keyof typeof catalogue

export type Details<Code extends DiagnosticCode> = Parameters<(typeof catalogue)[Code]>

const entries: { [Code in DiagnosticCode]: (...details: Details<Code>) => Explanation } = catalogue

export const explain = <Code extends DiagnosticCode>(code: Code, details: Details<Code>): Explanation =>
  entries[code](...details)

export type PlaceWarning = Extract<DiagnosticCode, `data-${string}` | 'script-json-in-attribute'>
