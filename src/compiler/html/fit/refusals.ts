import type { Explanation } from '../../diagnostics/catalogue.ts'
import type { Reporter } from '../../diagnostics/reporter.ts'

const explained = (problem: string, fix: string): Explanation => ({ problem, fix })

const keepTogether = 'End each tag, attribute, script and string in the branch, loop or helper that starts it.'

/** Why a value cannot be escaped for its place. */
const refusals = {
  ambiguous: explained('The ways to this value end in different places, and no escaping fits them all.', keepTogether),
  unknown: explained(
    'The branches and calls on the way to this value cannot all be followed, so its place is not known.',
    keepTogether,
  ),
  'regular-expression': explained(
    'This value stands in a regular expression.',
    'Print it in a string, and pass that to new RegExp().',
  ),
  'unclear-script': explained(
    'The script before this value cannot be followed: a / after a }, a -->, or a type or language that is not known.',
    'Put the value in a <script> of its own, or in a data-* attribute.',
  ),
  'property-name': explained(
    'This value follows a dot in a script, where it could choose any property.',
    'Put it in brackets, as in object[value], if that is meant.',
  ),
  'unfinished-mark': explained(
    'This value follows the start of an escape, an entity or a tag, which it could complete.',
    'Finish that first: write \\\\ for a backslash, &amp; for an ampersand, or &lt; for a <.',
  ),
  'script-url': explained(
    'This value could become the result of a javascript: URL, which a browser shows as a page.',
    'Pass it to a function, or use an event handler.',
  ),
  'data-url': explained(
    'This value stands in a data: URL that a browser may run.',
    'Write a media type such as image/png before it.',
  ),
  'value-is-scheme': explained(
    'This colon makes the value before it the scheme of a URL.',
    'Print the whole URL as one value, or write :// directly after the scheme.',
  ),
  'unquoted-start': explained(
    'This value starts an unquoted attribute that may stay empty, and would then swallow the next one.',
    'Put quotes around the value.',
  ),
  'handler-name': explained(
    'This value completes the name of an event handler.',
    'Write the whole name in the template.',
  ),
  'name-goes-on': explained(
    'This goes on with a name that a value began, so the two could spell any element or attribute.',
    'Print the whole name as one value, or start it with fixed text such as data-.',
  ),
  'late-refresh': explained(
    'This http-equiv makes a URL of the content before it.',
    'Write http-equiv before content.',
  ),
  'raw-json': explained(
    'This JSON keeps its double quotes, which can end the string or the attribute that it stands in.',
    'Print the value with a tag that escapes.',
  ),
  'built-elsewhere': explained(
    'This value goes into markup in a way that leaves no room to escape it for its place.',
    'Build the tag in one template literal.',
  ),
  'print-as-value': explained(
    'This print is passed on, so the place of what it prints is not known.',
    'Call it here, as in (item) => print(item).',
  ),
  'partial-elsewhere': explained(
    'This partial or layout prints a value in a place that it was not compiled for.',
    'Move the whole element into one file, or give a script or style partial the extension .js or .css.',
  ),
  'layout-elsewhere': explained(
    "This template's layout prints it outside the text of the page, which is what it is compiled for.",
    'Move the element around it from the layout into the page.',
  ),
  unseen: explained(
    'What is printed here cannot be read now, and was compiled for the text of a page.',
    'Move the whole element into it, or name a fixed file and build with the plugin or the command line.',
  ),
  'ends-inside': explained(
    'This template ends inside a tag, a comment or an element such as <script>, where what follows it cannot know its place.',
    'Close it here. If the file is a script or a style sheet, give it the extension .js or .css.',
  ),
  'stored-partial': explained(
    'The HTML of this partial is kept, and printed outside the text of the page, which is what it is compiled for.',
    'Include it where it is printed, or move the whole element into it.',
  ),
  'parent-elsewhere': explained(
    'The content that this block replaces is escaped for the place where the block starts.',
    'Print it outside the tag or element that the block opens.',
  ),
  'body-ends-elsewhere': explained(
    'This block or parameter does not end in the place where it starts.',
    'Close each tag, string and comment that it opens.',
  ),
} satisfies Record<string, Explanation>

export type Refusal = keyof typeof refusals

export const isRefusal = (fault: string): fault is Refusal => fault in refusals

export const refuse = (report: Reporter, offset: number, refusal: Refusal): void =>
  report.error(offset, 'cannot-escape', refusals[refusal].problem, refusals[refusal].fix)
