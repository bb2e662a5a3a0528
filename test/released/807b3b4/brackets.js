// parts/row.tpl
import { escape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `<td>${escape(data?.name)}</td>`);

// page.tpl
import { choose, extend, kitLowercase, escape as escape2, inherit as inherit2, template as template5 } from "unplugin-templates/runtime";

// base.tpl
import { fill as fill2, withoutBlocks, template as template4 } from "unplugin-templates/runtime";

// aside.tpl
import { inherit, template as template3 } from "unplugin-templates/runtime";

// panel.tpl
import { fill, template as template2 } from "unplugin-templates/runtime";
var page2 = /* @__PURE__ */ template2((data, call) => `<aside>${fill(call?.$main, [data], call, () => "own")} ${call?.$text?.([data], call) ?? ""}</aside>`);

// aside.tpl
var page3 = /* @__PURE__ */ template3((data, call) => page2(data, inherit(call, {
  $text: ([data2]) => "aside"
})));

// base.tpl
var page4 = /* @__PURE__ */ template4((data, call) => `<main>${fill2(call?.$main, [data], call, () => `base ${data?.title ?? ""}`)}</main>${page3(data, withoutBlocks(call))}`);

// page.tpl
var partials, page5 = /* @__PURE__ */ template5((data, call) => page4(data, inherit2(call, {
  $main: ([data2], call2, parent) => `${parent?.() ?? ""}${choose(partials ??= { row: page }, data2?.kind)(extend(data2, { name: 2 }), call)}${escape2(kitLowercase(data2?.title))}`
})));
export {
  page5 as default
};
