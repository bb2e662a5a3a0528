// page.tpl
import { lodashEach, escape, lodashMap, lodashEscape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  let out = "";
  return lodashEach(data?.items, (item) => {
    out += escape(item.name);
  }), out + `${lodashMap(data?.items, "price") ?? ""}${lodashEscape(data?.title) ?? ""}`;
});
export {
  page as default
};
