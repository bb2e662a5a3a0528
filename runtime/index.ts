// These come first and side by side, since a minifier joins neighbours into one statement.
export { escape } from './escape.ts'
export { template } from './template.ts'
export { barsPrint, barsPrintName } from './handybars/print.ts'

export { raw } from './raw.ts'
export type { AsyncTemplate, Call, Raw, StreamTemplate, Template } from './types.ts'
export type { ChunkBody } from './dust/body.ts'
export type { Chunk } from './dust/chunk.ts'
export { makeBase } from './dust/context.ts'
export type { ChunkContext } from './dust/context.ts'
export type { DustBody, DustHelperOptions } from './dust/helper.ts'
export { createFrame } from './handlebars/frames.ts'
export { escapeExpression, Exception, SafeString, Utils } from './handlebars/for-helpers.ts'
export type { HandlebarsBody, HandlebarsHelperOptions } from './handlebars/options.ts'
export type { HandybarsBody, HandybarsHelperOptions } from './handybars/options.ts'

// What follows is for compiled modules. People store those, so a name here keeps its parameters and its meaning.

export { escapeCandidate } from './escape-candidate.ts'
export { nothing, unchanged } from './identity.ts'
export { present, readPresent } from './present.ts'
export { required } from './required.ts'
export { safeUrl } from './safe-url.ts'
export { scriptJson } from './script-json.ts'
export { unescape } from './unescape.ts'

export { boxWith, fit, flatText, unlessEmpty, unmarked } from './places/fit.ts'
export { dustApply, dustPlain, dustPlainPending, dustText } from './dust/fitted.ts'
export { hbsMarkup } from './handlebars/fitted.ts'
export { barsText } from './handybars/text.ts'
export { commentText, unquoted, unquotedWhole } from './places/markup.ts'
export { nameAfter, nameEnd, optionalName } from './places/names.ts'
export {
  encodedString,
  encodedValue,
  jsonValue,
  scriptCodes,
  scriptName,
  scriptString,
  scriptValue,
} from './places/script.ts'
export { printWhole } from './stream/whole.ts'
export { styleString, styleValue } from './places/style.ts'
export {
  safeRefresh,
  safeScheme,
  safeSrcset,
  safeUrlList,
  srcsetUrl,
  urlComponent,
  urlEncoded,
  urlRest,
} from './places/url.ts'

export { messagePlural, messageSelect } from './translate/choices.ts'
export { messageDate, messageList, messageNumber } from './translate/formats.ts'
export { translate, translateComputed } from './translate/translate.ts'
export { fillMessage, messageValue } from './translate/values.ts'
export { translateAny, translatePlural } from './retired/translate.ts'

export { flatten } from './markup/flatten.ts'
export { box, unbox } from './markup/box.ts'
export { concat, expand, operand, recall, remember, spelled, sum } from './markup/convert.ts'
export { lending } from './markup/lending.ts'
export { escapeJoined, joinerOf, reshaperOf } from './markup/methods.ts'

export { choose, chooseIfKnown } from './partials/choose.ts'
export { fill, inherit } from './partials/inherit.ts'
export { indentable, indentText, indentValue } from './partials/indentable.ts'
export { indenter } from './partials/margin.ts'
export { withoutBlocks } from './partials/without-blocks.ts'

export { withContentFor, withContents } from './layouts/contents.ts'
export { inLayoutPending } from './layouts/pending.ts'
export { inLayout, trimmed } from './layouts/wrap.ts'

export { extend } from './script/extend.ts'
export { dataOrHost, requiredModule, templateWithThis } from './script/host.ts'
export { mateBlock, mateLayout, withMate, withMatePending } from './script/mate.ts'
export { prefer } from './script/prefer.ts'
export { lodashEach, lodashEscape, lodashMap } from './script/underscore.ts'

export { below } from './stack/below.ts'
export { bound, called } from './stack/functions.ts'
export { lookup } from './stack/lookup.ts'
export { member } from './stack/member.ts'
export { contextWith, readKey, search, searchPath } from './stack/search.ts'
export { view } from './stack/view.ts'

export { dustCoerce } from './dust/coerce.ts'
export { equal, greater, greaterOrEqual, less, lessOrEqual, unequal } from './dust/comparisons.ts'
export { dustCall, dustWithContext, dustWritten } from './dust/call.ts'
export { dustEnter } from './dust/frames.ts'
export { dustGlobals } from './dust/globals.ts'
export { dustFilterBy } from './dust/named-filters.ts'
export { dustDump } from './dust/dump.ts'
export { dustExists } from './dust/exists.ts'
export { dustJsString, dustJson, dustParseJson, dustUri, dustUriComponent } from './dust/filters.ts'
export { dustHelper } from './dust/helper.ts'
export { dustMath } from './dust/math.ts'
export { valueOrName } from './dust/name.ts'
export { dustFirst, dustLast, dustPosition } from './dust/position.ts'
export { dustFiltered, dustReference, dustReferencePending } from './dust/reference.ts'
export { dustResolve, dustResolvePending } from './dust/resolve.ts'
export { dustEach } from './dust/section.ts'
export { dustClose, dustCompare, dustDefer, dustSelect, dustSettle } from './dust/select.ts'
export { dustUnquote, dustUnquotePending } from './dust/unquote.ts'
export { dustSize } from './dust/size.ts'

export { barsBlock, barsPassBlock } from './handybars/block.ts'
export { barsCallKit } from './handybars/call-kit.ts'
export { barsEnter } from './handybars/imported.ts'
export { barsInvoke } from './handybars/invoke.ts'
export { barsPrintRaw } from './handybars/print-raw.ts'
export { barsRecase } from './handybars/recase.ts'
export { barsEach, barsItems } from './handybars/items.ts'
export { barsKit, barsShadow } from './handybars/shadow.ts'
export { barsFirst, barsIndex, barsKey, barsLast, barsParent, barsRoot } from './handybars/variables.ts'

export { mustacheDelimiters, mustacheLines } from './mustache/lambda.ts'
export { mustacheLookup, mustacheUnlessBuiltIn } from './mustache/lookup.ts'
export { mustacheLambdaPending, mustachePending } from './mustache/pending.ts'
export { mustacheEscape, mustacheRaw } from './mustache/print.ts'
export { mustacheEach, mustacheIsEmpty, mustacheIsInLambda } from './mustache/section.ts'
export { mustacheValues } from './mustache/values.ts'

export { hbsEscape, hbsRaw } from './handlebars/escape.ts'
export { hbsData, hbsStep } from './handlebars/frames.ts'
export { hbsInvoke, hbsLambda, hbsValue } from './handlebars/functions.ts'
export { hbsFail, hbsNoHelper, hbsOptions } from './handlebars/options.ts'
export { hbsIndented } from './handlebars/indented.ts'
export { hbsHome, hbsInline } from './handlebars/inline.ts'
export { hbsIsLast, hbsItems, hbsKey } from './handlebars/items.ts'
export { hbsLog } from './handlebars/log.ts'
export { hbsFind, hbsNoContext, hbsPush } from './handlebars/contexts.ts'
export { hbsBlockFrame, hbsChoose, hbsIndent, hbsMerge, hbsPartial } from './handlebars/partials.ts'
export { hbsIndentPending, hbsSectionPending, hbsStepPending } from './handlebars/pending.ts'
export { hbsLookup, hbsMethod, hbsRead, hbsStrict } from './handlebars/read.ts'
export { hbsSection } from './handlebars/section.ts'
export { hbsFilled, hbsTruthy } from './handlebars/tests.ts'
export { hbsUnescape } from './handlebars/unescape.ts'

export { loopPending } from './stream/loop.ts'
export { eachPending } from './stream/each.ts'
export { flow } from './stream/flow.ts'
export { liftedHelper, liftedTranslate } from './stream/lifted.ts'
export { boundPending, calledPending } from './stream/functions.ts'
export { printPending } from './stream/print.ts'
export { contextWithPending, searchPathPending } from './stream/search.ts'
export { toPromise, toStream } from './stream/start.ts'
export { settle } from './stream/task.ts'
export { rawPending } from './stream/trust.ts'
export { lift, reach, when } from './stream/when.ts'

export * from './kit/index.ts'
export * from './retired/index.ts'
