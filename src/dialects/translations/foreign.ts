import type { Writer } from './writer.ts'

const plural = 'Write its forms as { "one": ..., "other": ... }.'

/** Marks of other libraries. Each could also be meant as text, so it is reported and printed as it is. */
const marks: { pattern: RegExp; what: string; fix: string; except?: RegExp }[] = [
  // In Turkish the percent sign goes before the number.
  { pattern: /%\{\w+\}/, what: 'a placeholder of Rails or Polyglot', fix: 'Write {name}, with no %.', except: /^tr\b/ },
  { pattern: /(?<![\w%}])%(?:\d\$|\(\w+\))?[sd]\b/, what: 'a placeholder of printf', fix: 'Name the value: {name}.' },
  { pattern: /\{\{\{ *\w+ *\}\}\}/, what: 'a raw tag of Mustache', fix: 'Write {name}.' },
  { pattern: /(?<!\w)@(?:\.\w+)?:[\w.]+/, what: 'a link of Vue I18n', fix: 'Write $t(key).' },
  { pattern: /(?<!')\{'[^']+'\}/, what: 'a literal of Vue I18n', fix: 'Write the text by itself.' },
  { pattern: /\|{4}/, what: 'which parts the plural forms of Polyglot', fix: plural },
  { pattern: /\|(?=[^|]*\{(?:n|count)\})/, what: 'which parts the plural forms of Vue I18n', fix: plural },
]

export function reportForeignMarks(writer: Writer, text: string): void {
  for (const { pattern, what, fix, except } of marks) {
    const [found] = pattern.exec(text) ?? []
    if (found && !except?.test(writer.locale)) writer.warn(`"${found}", ${what}, and that is not understood here`, fix)
  }
  // Markup in a message invites a raw tag, under which i18next would still escape the values.
  if (/\{\{(?!-)/.test(text) && /<\/?[a-z\d][^<>]*>/i.test(text))
    writer.warn(
      'both markup and a {{value}}. Its markup prints as text, and under a raw tag the value is not escaped, as i18next would',
      'Move the markup to the template. Or escape the value before you pass it, and write {{- name}}.',
    )
}
