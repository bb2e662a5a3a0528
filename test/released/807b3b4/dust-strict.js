// page.dust
import { lookup, present, required, dustPrintIn, find, called, dustPrint, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  let owner;
  return `${dustPrint(required(present(present(called(data?.title, data), "page.dust:1:2"), "page.dust:1:1"), "title", "page.dust:1:1"))}${dustPrint(required(present(present(called((owner = present(data?.author, "page.dust:1:9", !0)) && owner.name, owner), "page.dust:1:9"), "page.dust:1:8"), "author.name", "page.dust:1:8"))}`;
});
export {
  page as default
};
