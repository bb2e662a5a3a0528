// page.dust
import { dustPrintIn as dustPrintIn2, find, dustFilter, dustJsString, escape, dustUri, dustUriComponent, dustJson, dustParseJson, kitUppercase, called, lookup, member, dustUnquote, safeUrl, scriptJson, dustPosition, dustFirst, dustLast, dustEach, dustExists, dustSelect, dustResolve, dustClose, dustCompare, equal, dustSettle, greater, dustDefer, unequal, less, lessOrEqual, greaterOrEqual, dustMath, dustSize, dustDump, dustHelper, below, choose, template as template2 } from "unplugin-templates/runtime";

// helpers.js
import { raw } from "unplugin-templates/runtime";
var shout = (value) => value + "!", box = ({ label }, { body, get }) => raw("<div>" + label.length + get("count") + body() + "</div>");

// parts/row.dust
import { dustPrintIn, dustPrint, template } from "unplugin-templates/runtime";
var partial = (stack) => `<td>${dustPrintIn(stack[0]?.name, stack, "name")}</td>`;

// page.dust
var partials, page = /* @__PURE__ */ template2((data, call) => partial2([data], call)), partial2 = (stack, call) => {
  let owner, out = `${dustPrintIn2(stack[0]?.title, stack, "title")} ${dustFilter((owner = stack[0]?.title !== void 0 ? stack[0] : find(stack, "title"))?.title, owner, [], stack)} ${dustFilter((owner = stack[0]?.title !== void 0 ? stack[0] : find(stack, "title"))?.title, owner, [dustJsString, escape], stack)} ${dustFilter((owner = stack[0]?.title !== void 0 ? stack[0] : find(stack, "title"))?.title, owner, [dustUri, escape], stack)} ${dustFilter((owner = stack[0]?.title !== void 0 ? stack[0] : find(stack, "title"))?.title, owner, [dustUriComponent, escape], stack)} ${dustFilter((owner = stack[0]?.tags !== void 0 ? stack[0] : find(stack, "tags"))?.tags, owner, [dustJson, escape], stack)} ${dustFilter((owner = stack[0]?.json !== void 0 ? stack[0] : find(stack, "json"))?.json, owner, [dustParseJson, dustJson], stack)} ${dustFilter((owner = stack[0]?.title !== void 0 ? stack[0] : find(stack, "title"))?.title, owner, [shout, escape], stack)} ${dustFilter((owner = stack[0]?.title !== void 0 ? stack[0] : find(stack, "title"))?.title, owner, [kitUppercase, escape], stack)}${dustPrintIn2(stack[0]?.note, stack, "note")} ${dustPrintIn2(stack[0]?.greet, stack, "greet")} ${dustPrintIn2(called((owner = (stack[0]?.author !== void 0 ? stack[0] : find(stack, "author"))?.author) && owner.name, owner), stack)} ${dustPrintIn2(called((owner = (stack[0]?.author !== void 0 ? stack[0] : find(stack, "author"))?.author) && owner.initial, owner), stack)} ${dustPrintIn2(called((owner = (stack[0]?.author !== void 0 ? stack[0] : find(stack, "author"))?.author) && member(owner, lookup(stack[0]?.key, stack, "key", !0)), owner), stack)} ${escape(safeUrl(dustUnquote(called((owner = typeof stack[0] == "object" && stack[0]?.link !== void 0 ? stack[0] : find(stack, "link"))?.link, owner), stack)))} ${escape(scriptJson(dustUnquote(lookup(stack[0]?.tags, stack, "tags"), stack)))}${dustEach(lookup(stack[0]?.items, stack, "items"), stack, (item) => `${dustPrintIn2(called(dustPosition(item, "$idx")), item)}/${dustPrintIn2(called(dustPosition(item, "$len")), item)} ${dustPrintIn2(item[0]?.name, item, "name")} ${dustPrintIn2(item[0]?.title, item, "title")}${dustFirst(item) ? "F" : ""}${dustLast(item) ? "L" : ""}${dustLast(item) ? "" : ", "}`)}${dustEach(lookup(stack[0]?.none, stack, "none"), stack, (none) => "x", () => "empty")}${dustExists(lookup(stack[0]?.count, stack, "count", !0)) ? "yes" : ""}${dustExists(lookup(stack[0]?.none, stack, "none", !0)) ? "" : "no"}`;
  {
    let section = lookup(stack[0]?.author, stack, "author"), params = { label: { $raw: (stack22) => `by ${dustPrintIn2(stack22[0]?.title, stack22, "title")}` } };
    out += dustEach(section, [params, stack], (item) => {
      let owner2;
      return `${dustPrintIn2(item[0]?.label, item, "label")} ${dustFilter((owner2 = item[0]?.label !== void 0 ? item[0] : params?.label !== void 0 ? params : find(stack, "label"))?.label, owner2, [], item)} ${dustFilter((owner2 = item[0]?.label !== void 0 ? item[0] : params?.label !== void 0 ? params : find(stack, "label"))?.label, owner2, [shout, escape], item)}${dustPrintIn2(item[0]?.name, item, "name")}`;
    });
  }
  {
    let stack2 = dustSelect(stack, { key: dustResolve(lookup(stack[0]?.count, stack, "count"), stack) });
    out += dustClose((() => {
      let out2 = "";
      {
        let result = dustCompare(stack2, equal, { value: 1 });
        result && (out2 += "1", dustSettle(result));
      }
      {
        let result = dustCompare(stack2, greater, { value: "1", type: "number" });
        result && (out2 += ">1", dustSettle(result));
      }
      return out2 + `${dustDefer(stack2, !0, () => "any") ?? ""}${dustDefer(stack2, !1, () => "none") ?? ""}`;
    })(), stack2) ?? "";
  }
  {
    let result = dustCompare(stack, equal, { key: dustResolve(lookup(stack[0]?.count, stack, "count"), stack), value: "2", type: "number" });
    result && (out += "=", dustSettle(result));
  }
  {
    let result = dustCompare(stack, unequal, { key: dustResolve(lookup(stack[0]?.count, stack, "count"), stack), value: 1 });
    result && (out += "a", dustSettle(result));
  }
  {
    let result = dustCompare(stack, less, { key: dustResolve(lookup(stack[0]?.count, stack, "count"), stack), value: 3 });
    result && (out += "b", dustSettle(result));
  }
  {
    let result = dustCompare(stack, lessOrEqual, { key: dustResolve(lookup(stack[0]?.count, stack, "count"), stack), value: 2 });
    result && (out += "c", dustSettle(result));
  }
  {
    let result = dustCompare(stack, greaterOrEqual, { key: dustResolve(lookup(stack[0]?.count, stack, "count"), stack), value: 2 });
    result && (out += "d", dustSettle(result));
  }
  return out + `${dustMath(dustResolve(lookup(stack[0]?.count, stack, "count"), stack), "multiply", 3) ?? ""} ${escape(dustSize(dustResolve(lookup(stack[0]?.tags, stack, "tags"), stack)))} ${dustEach(called((owner = (stack[0]?.items !== void 0 ? stack[0] : find(stack, "items"))?.items) && owner[1], owner), stack, (_1) => `${dustDump(_1, void 0, void 0) ?? ""}`)}${dustPrintIn2(dustHelper(box, { label: `a ${dustFilter((owner = stack[0]?.count !== void 0 ? stack[0] : find(stack, "count"))?.count, owner, [], stack)}` }, stack, { block: (stack2) => `${dustPrintIn2(stack2[0]?.title, stack2, "title")}` }), stack)}${partial(below(stack, { name: { $raw: (stack2) => `given ${dustPrintIn2(stack2[0]?.count, stack2, "count")}` } }), call)}${choose(partials ??= { "parts/row": partial }, `parts/${dustFilter((owner = stack[0]?.kind !== void 0 ? stack[0] : find(stack, "kind"))?.kind, owner, [], stack)}`)([lookup(stack[0]?.author, stack, "author", !0)], call)}`;
};
export {
  page as default
};
