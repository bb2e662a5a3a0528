// page.handybars
import { lookup, barsPrintIn, barsEach, barsItems, barsPrint, barsPrintAmong, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  let out = `${barsPrint(data?.title, data)}${barsPrint(data?.badge, data)}`;
  for (let item of barsItems(data?.items))
    out += `${barsPrintAmong((item?.name !== void 0 ? item : data)?.name, data, item)}${barsPrintAmong((item?.badge !== void 0 ? item : data)?.badge, data, item)}`;
  return out + `${barsItems(data?.none)?.length ? "x" : ""}`;
});
export {
  page as default
};
