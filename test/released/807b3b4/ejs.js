// page.ejs
import { required as required2, escape as escape2, extend, template as template2 } from "unplugin-templates/runtime";

// row.ejs
import { required, escape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `<li>${escape(required(data?.item?.name, "item.name", "row.ejs:1:9"))} ${escape(required(data?.count, "count", "row.ejs:1:26"))}</li>`);

// page.ejs
var page2 = /* @__PURE__ */ template2((data, call) => {
  let out = `${escape2(required2(data?.title, "title", "page.ejs:1:5"))}${required2(data?.title, "title", "page.ejs:1:17") ?? ""}`;
  return data?.items.forEach((item) => {
    out += page(extend(data, { item }), call) ?? "";
  }), out;
});
export {
  page2 as default
};
