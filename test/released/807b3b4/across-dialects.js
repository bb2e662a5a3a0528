// base.ode
import { template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data, call) => `<main>
${call?.$main?.([data], call) ?? ""}
</main>`);

// page.dust
import { view as view2, lookup as lookup2, dustEach, template as template5 } from "unplugin-templates/runtime";

// a.handybars
import { lookup, barsPrintIn, barsThis, view, template as template4 } from "unplugin-templates/runtime";

// b.ejs
import { escape, extend, template as template3 } from "unplugin-templates/runtime";

// c.dust
import { dustPrintIn, dustPrint, template as template2 } from "unplugin-templates/runtime";
var page2 = /* @__PURE__ */ template2((data) => `${dustPrint(data?.count, data)} ${dustPrint(data?.first, data)}`);

// b.ejs
var page3 = /* @__PURE__ */ template3((data, call) => `${escape(data?.title)} ${page2(extend(data, { count: 3 }), call) ?? ""}`);

// a.handybars
var page4 = /* @__PURE__ */ template4((data, call) => partial([data], call)), partial = (stack, call) => {
  let out = `${barsPrintIn(lookup(stack[0]?.name, stack, "name", !0), stack, call)} `, page22 = stack;
  return out += page3(view([barsThis(stack[0]), stack]), call), out;
};

// page.dust
var blocks = {
  $main: (stack2, call2) => (call2 = { ...call2, ...blocks }, dustEach(lookup2(stack2[0]?.author, stack2, "author"), stack2, (author) => page4(view2(author), call2)))
}, page5 = /* @__PURE__ */ template5((data, call) => partial2([data], call)), partial2 = (stack, call) => (call = { ...call, ...blocks }, page(view2(stack), call));
export {
  page5 as default
};
