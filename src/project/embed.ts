import { dirname } from 'node:path'
import type { Embedded } from '../compiler/dialect.ts'
import type { Settings } from '../compiler/settings.ts'
import { dialectByExtension, extensionOf } from '../dialects/table.ts'
import { absolute, relativeSpecifier } from './paths.ts'

// A file such as `icon.svg` or `look.css` is compiled into each template that includes it. As a module of its own it
// would need an id that every bundler's rules for images, styles and pages pass over, and Jest has no such id.

/** A file with the extension of a dialect is left out only by `include` or `exclude`, which hold for partials too. */
export const canEmbed = (file: string): boolean => !dialectByExtension(file)

/** What data may pick from a folder when it gives the extension too. No source code, settings or secrets. */
export const isPlainText = (file: string): boolean => /[^/]\.(?:html?|svg|xml|css|txt|md)$/i.test(file)

const isMarkup = (file: string): boolean => !/^\.(?:css|[cm]?js|json|txt|md)$/i.test(extensionOf(file))

/** A glob of `escape` is written for templates, and must not leave such a file unescaped in one that is escaped. */
export const embeddedSettings = (file: string, outer: Settings, isEscaped: boolean): Partial<Settings> => ({
  escape: outer.escape || isEscaped,
  assets: outer.assets && isMarkup(file),
  whitespace: outer.whitespace === 'collapse' && !isMarkup(file) ? 'preserve' : outer.whitespace,
})

/** Starts a specifier that is already written for the outermost template. */
export const finalMark = 'placed:'

/** Any other relative specifier, such as an image's, starts at `file`, and is written again to start at `outermost`. */
export const rebaser =
  (file: string, outermost: string): Embedded['rebase'] =>
  (specifier) => {
    if (specifier.startsWith(finalMark)) return specifier.slice(finalMark.length)
    return /^\.\.?\//.test(specifier) ? relativeSpecifier(outermost, absolute(dirname(file), specifier)) : specifier
  }
