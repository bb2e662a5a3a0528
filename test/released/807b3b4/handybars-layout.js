// page.handybars
import { barsThis, lookup, barsPrintIn, barsEach, inherit, template as template2 } from "unplugin-templates/runtime";

// base.handybars
import { fill, template } from "unplugin-templates/runtime";
var partial = (stack, call) => `<title>${fill(call?.$head, stack, call, () => "Shop")}</title>${call?.$main?.(stack, call) ?? ""}`;

// page.handybars
var page = /* @__PURE__ */ template2((data, call) => partial2([data], call)), partial2 = (stack, call) => {
  let out = "", page2 = stack;
  return out += partial([barsThis(stack[0]), stack], inherit(call, {
    $head: (stack2, call2, parent) => `${((stack3) => `${barsPrintIn(lookup(stack3[0]?.title, stack3, "title", !0), stack3, call)} - ${parent?.() ?? ""}`)(page2) ?? ""}`,
    $main: (stack2, call2, parent) => `${((stack3) => `${barsEach(lookup(stack3[0]?.tags, stack3, "tags", !0), stack3, (tag) => "1") ? `${parent?.() ?? ""}${barsEach(lookup(stack3[0]?.tags, stack3, "tags", !0), stack3, (tag) => `${barsPrintIn(tag[0], tag, call)}`)}` : parent?.() ?? ""}`)(page2) ?? ""}`
  })), out;
};
export {
  page as default
};
