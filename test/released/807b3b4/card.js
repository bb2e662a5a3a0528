// card.dust
import { dustPrintIn, dustPrint, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => `<h2>${dustPrint(data?.title, data)}</h2>`);
export {
  page as default
};
