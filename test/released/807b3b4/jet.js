// page.jet
import { dustExists, lookup, dustCompare, equal, valueOrName, find, called, dustPrintIn as dustPrintIn2, dustSettle, template as template2 } from "unplugin-templates/runtime";

// row.jet
import { dustPrintIn, dustPrint, template } from "unplugin-templates/runtime";
var partial = (stack) => `${dustPrintIn(stack[0]?.name, stack, "name")}${dustPrintIn(stack[0]?.title, stack, "title")}`;

// page.jet
var page = /* @__PURE__ */ template2((data, call) => partial2([data], call)), partial2 = (stack, call) => {
  let owner, out = `${dustExists(lookup(stack[0]?.none, stack, "none", !0)) ? "" : "no"}`;
  {
    let result = dustCompare(stack, equal, { key: valueOrName(stack, "count"), value: 2 });
    if (result) {
      {
        let params = { key: "count", value: 2 }, stack2 = [params, stack];
        out += dustPrintIn2(called((owner = params?.value !== void 0 ? params : find(stack, "value"))?.value, owner), stack2);
      }
      dustSettle(result);
    }
  }
  return out + `${partial([{ name: "Jim" }, stack], call)}<`;
};
export {
  page as default
};
