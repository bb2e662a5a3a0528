// page.fuchsia
import { flatten, escape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `${flatten(data?.title, "")}${data?.tags.map((tag) => `<i>${escape(tag)}</i>`).join("")}${flatten(data?.tags, "")}`);
export {
  page as default
};
