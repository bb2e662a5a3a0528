// page.fuchsia
import { unchanged, flatten, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `${flatten(data?.tags, "", unchanged)}${flatten(data?.title, "", unchanged)}`);
export {
  page as default
};
