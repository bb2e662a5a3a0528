// page.tpl
import { escape as escape2, kitUppercase, extend, template as template2 } from "unplugin-templates/runtime";

// row.tpl
import { escape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `<li>${escape(data?.name)} ${escape(data?.count)}</li>`);

// page.tpl
var page2 = /* @__PURE__ */ template2((data, call) => {
  let out = `${escape2(kitUppercase(data?.title))}`, write = (html) => {
    out += html;
  };
  for (let item of data?.items) write(page(extend(data, item), call));
  return out + `${data?.title ?? ""}`;
});
export {
  page2 as default
};
