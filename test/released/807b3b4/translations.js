// page.dust
import { dustResolve, lookup, translate as translate2, dustPrintIn, translatePlural as translatePlural2, translateAny as translateAny2, view, template as template2 } from "unplugin-templates/runtime";

// a.ejs
import { translate, escape, translatePlural, translateAny, template } from "unplugin-templates/runtime";
var messages = { en: "Row" }, messages2 = { en: { one: "{count} cup", other: "{count} cups" }, fr: { one: "{count} tasse", other: "{count} tasses" } }, messages3 = { en: "Hi <{name}>", fr: "Salut {name}" }, messages4 = { hello: { en: "Hi <{name}>", fr: "Salut {name}" }, row: { en: "Row" }, cups: { en: { one: "{count} cup", other: "{count} cups" }, fr: { one: "{count} tasse", other: "{count} tasses" } } }, page = /* @__PURE__ */ template((data, call) => `${escape(translate(messages, "row", void 0, call?.locale, "en"))} ${escape(translatePlural(messages2, "cups", { count: 1 }, call?.locale, "en"))} ${escape(translate(messages3, "hello", void 0, call?.locale, "en"))} ${escape(translateAny(messages4, data?.key, void 0, call?.locale, "en"))}`);

// page.dust
var messages5 = { en: "Hi <{name}>", fr: "Salut {name}" }, messages22 = { en: { one: "{count} cup", other: "{count} cups" }, fr: { one: "{count} tasse", other: "{count} tasses" } }, messages32 = { hello: { en: "Hi <{name}>", fr: "Salut {name}" }, row: { en: "Row" }, cups: { en: { one: "{count} cup", other: "{count} cups" }, fr: { one: "{count} tasse", other: "{count} tasses" } } }, page2 = /* @__PURE__ */ template2((data, call) => partial([data], call)), partial = (stack, call) => `${dustPrintIn(translate2(messages5, "hello", { name: dustResolve(lookup(stack[0]?.title, stack, "title"), stack) }, call?.locale, "en"), stack)} ${dustPrintIn(translatePlural2(messages22, "cups", { count: dustResolve(lookup(stack[0]?.count, stack, "count"), stack) }, call?.locale, "en"), stack)} ${dustPrintIn(translateAny2(messages32, dustResolve(lookup(stack[0]?.kind, stack, "kind"), stack), void 0, call?.locale, "en"), stack)} ${page(view(stack), call)}`;
export {
  page2 as default
};
