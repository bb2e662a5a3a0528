// page.dust
import { dustPrintIn, lookup, dustLast, dustEach, dustExists, dustPrint, called, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  let root = [data];
  return `${dustPrint(data?.title, data)}${dustPrint(data?.note, data)}${dustEach(called(data?.items, data), root, (frame) => {
    let item = frame[0], owner;
    return `${dustPrint((owner = item?.name !== void 0 ? item : data)?.name, owner)}${dustPrint((owner = item?.count !== void 0 ? item : data)?.count, owner)}${dustLast(frame) ? "" : ","}`;
  })}${dustExists(data?.none) ? "x" : ""}`;
});
export {
  page as default
};
