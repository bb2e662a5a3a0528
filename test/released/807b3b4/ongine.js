// page.ongine
import { escape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  let out = `<!DOCTYPE HTML><ul title="${escape(data?.title)}">`;
  for (let item of data?.items || [])
    out += `<li>${escape(item?.name)}</li>`;
  return out + "</ul>";
});
export {
  page as default
};
