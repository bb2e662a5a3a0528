// page.dust
import { lookup, dustPrintIn, dustEach, dustCompare, equal, dustResolve, dustSettle, called, dustPrint, dustItems, dustCoerce, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  let out = "";
  {
    let items = dustItems(called(data?.tags, data), data);
    for (let tag of items)
      out += `<i>${dustPrint(tag)}</i>`;
    items.length || (out += "none");
  }
  let result = dustCoerce(called(data?.count, data), called(data?.kind, data)) === dustCoerce("2", called(data?.kind, data));
  return out += `${result ? "=" : ""}`, out;
});
export {
  page as default
};
