// page.dust
import { find, dustFilter, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `${dustFilter(data?.title, data, [])}${dustFilter(data?.title, data, [])}`);
export {
  page as default
};
