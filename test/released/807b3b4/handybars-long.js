// page.handybars
import { lookup as lookup2, barsPrintIn as barsPrintIn2, barsInvoke, raw as raw2, barsPrintRaw, findPath, find, member, barsIndex, barsKey, barsFirst, barsLast, barsParent, barsRoot, barsEach, barsItems, nothing, barsShadow, barsPrint as barsPrint2, barsRecase, kitUppercase, kitReplace, unescape, kitSort, barsCallKit, kitAdd, barsKit, kitPi, barsPassBlock, template as template2 } from "unplugin-templates/runtime";

// helpers.js
import { raw } from "unplugin-templates/runtime";
var twice = (value, { fn }) => raw("" + fn(value) + fn(value)), byPrice = (a, b) => b.price - a.price;

// parts/frame.handybars
import { lookup, barsPrintIn, barsBlock, barsThis, barsPrint, template } from "unplugin-templates/runtime";
var partial = (stack, call) => {
  let out = `<p>${barsPrintIn(lookup(stack[0]?.name, stack, "name", !0), stack, call)} ${barsPrintIn(lookup(stack[0]?.size, stack, "size", !0), stack, call)} `;
  {
    let body = barsBlock(stack);
    out += body ? body([barsThis(stack[0]), stack]) ?? "" : "";
  }
  return out + "</p>";
};

// page.handybars
var page = /* @__PURE__ */ template2((data, call) => partial2([data], call)), partial2 = (stack, call) => {
  let out = `${barsPrintIn2(lookup2(stack[0]?.title, stack, "title", !0), stack, call)} ${barsPrintRaw(barsInvoke(lookup2(stack[0]?.title, stack, "title", !0), "", [], {}, stack, call, raw2))} ${barsPrintIn2(lookup2(stack[0]?.note, stack, "note", !0), stack, call)} ${barsPrintIn2(lookup2(stack[0]?.greet, stack, "greet", !0), stack, call)} ${barsPrintIn2((stack[0]?.author === null || stack[0]?.author?.name !== void 0 ? stack[0] : findPath(stack, "author", "name"))?.author?.name, stack, call)} ${barsPrintIn2(member((stack[0]?.author !== void 0 ? stack[0] : find(stack, "author"))?.author, lookup2(stack[0]?.key, stack, "key", !0)), stack, call)} ${barsPrintIn2(lookup2(stack[0]?.tags, stack, "tags", !0), stack, call)} ${barsPrintIn2(lookup2(stack[0]?.badge, stack, "badge", !0), stack, call)}
${barsEach(lookup2(stack[0]?.items, stack, "items", !0), stack, (item) => `${barsPrintIn2(barsIndex(item), item, call)} ${barsPrintIn2(barsKey(item), item, call)} ${barsPrintIn2(barsFirst(item), item, call)} ${barsPrintIn2(barsLast(item), item, call)} ${barsPrintIn2(lookup2(item[0]?.name, item, "name", !0), item, call)} ${barsPrintIn2(findPath(barsParent(item), "title")?.title, item, call)} ${barsPrintIn2(findPath(barsRoot(item), "count")?.count, item, call)} ${barsPrintIn2(lookup2(item[0]?.price, item, "price", !0), item, call)}${barsPrintIn2(lookup2(item[0]?.badge, item, "badge", !0), item, call)}`)}
`;
  {
    let items = lookup2(stack[0]?.sizes, stack, "sizes", !0);
    barsItems(items)?.length && (out += barsEach(items, [{ unit: "cm", "@hash": nothing }, stack], (item) => `${barsPrintIn2(barsKey(item), item, call)}=${barsPrintIn2(item[0], item, call)}${barsPrintIn2(lookup2(item[0]?.unit, item, "unit", !0), item, call)} `));
  }
  out += `${barsEach(lookup2(stack[0]?.none, stack, "none", !0), stack, (none) => "x", () => "empty")}
`;
  {
    let value = lookup2(stack[0]?.author, stack, "author", !0);
    if (barsItems(value)?.length) {
      let context = value, stack2 = [context, stack];
      out += `${barsPrintIn2(lookup2(context?.name, stack2, "name", !0), stack2, call)} ${barsPrintIn2(lookup2(context?.count, stack2, "count", !0), stack2, call)}`;
    }
  }
  out += `${lookup2(stack[0]?.count, stack, "count", !0) === 2 ? "two" : ""}${barsItems(lookup2(stack[0]?.none, stack, "none", !0))?.length ? `
` : `no
`}${barsPrint2(barsInvoke(barsShadow([stack[0]], "twice", !1, twice), "", [lookup2(stack[0]?.author, stack, "author", !0)], {}, stack, call, raw2, (stack2) => `[${barsPrintIn2(lookup2(stack2[0]?.name, stack2, "name", !0), stack2, call)}]`))} `;
  {
    let body = (stack2) => `<b>${barsPrintIn2(lookup2(stack2[0]?.title, stack2, "title", !0), stack2, call)}</b>`, own = barsShadow(stack, "uppercase", !0);
    out += own !== void 0 ? barsPrint2(barsInvoke(own, "", [], {}, stack, call, raw2, body)) : barsRecase(`${body(stack) ?? ""}`, kitUppercase) ?? "";
  }
  out += " ";
  {
    let body = (stack2) => `${barsPrintIn2(lookup2(stack2[0]?.title, stack2, "title", !0), stack2, call)}`, own = barsShadow(stack, "replace", !1);
    out += own !== void 0 ? barsPrint2(barsInvoke(own, "", ["Tea", "Pie"], {}, stack, call, raw2, body)) : barsPrint2(kitReplace(unescape(`${body(stack) ?? ""}`), "Tea", "Pie"));
  }
  out += `
`;
  {
    let body = (stack2) => `${barsPrintIn2(lookup2(stack2[0]?.name, stack2, "name", !0), stack2, call)};`, own = barsShadow(stack, "sort", !1);
    out += own !== void 0 ? barsPrint2(barsInvoke(own, "", [lookup2(stack[0]?.items, stack, "items", !0), lookup2(stack[0]?.byPrice, stack, "byPrice", !0)], {}, stack, call, raw2, body)) : barsEach(kitSort(lookup2(stack[0]?.items, stack, "items", !0), lookup2(stack[0]?.byPrice, stack, "byPrice", !0) ?? byPrice), stack, (item) => `${body(item) ?? ""}`);
  }
  out += " ";
  {
    let own = barsShadow(stack, "join", !1);
    out += own !== void 0 ? barsPrint2(barsInvoke(own, "", [lookup2(stack[0]?.tags, stack, "tags", !0), "<br>"], {}, stack, call, raw2)) : barsEach(lookup2(stack[0]?.tags, stack, "tags", !0), stack, (tag) => `${barsFirst(tag) ? "" : "<br>"}${barsPrint2(tag[0])}`);
  }
  out += ` ${barsPrint2(barsCallKit(kitAdd, "add", [lookup2(stack[0]?.count, stack, "count", !0), 1], {}, stack, call))} ${barsPrint2(barsInvoke(barsShadow(stack, "pi", !0, barsKit(kitPi)), "", [], {}, stack, call, raw2))} `;
  {
    let body = (stack2) => `${barsPrintIn2(lookup2(stack2[0]?.title, stack2, "title", !0), stack2, call)}`;
    out += barsShadow([stack[0]], "frame", !1) !== void 0 ? barsPrint2(barsInvoke(barsShadow([stack[0]], "frame", !1), "", [lookup2(stack[0]?.author, stack, "author", !0)], { size: 3 }, stack, call, raw2, body)) : partial([lookup2(stack[0]?.author, stack, "author", !0), [{ size: 3, "@partial-block": barsPassBlock(body, stack), "@hash": nothing }, stack]], call);
  }
  return out + `${barsItems(lookup2(stack[0]?.never, stack, "never", !0))?.length ? "...................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................................." : ""}`;
};
export {
  page as default
};
