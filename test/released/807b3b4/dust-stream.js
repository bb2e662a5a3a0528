// page.dust?stream
import { called as called2, find as find2, reach as reach2, dustPrintIn as dustPrintIn2, printPending as printPending2, dustFilter, dustJsString, escape, dustUri, dustUriComponent, dustJson, dustParseJson, kitUppercase, dustUnquotePending, lift, safeUrl, scriptJson, dustPosition, dustFirst, when, dustLast, dustEach, eachPending, dustExists, dustSelect, dustResolve, dustClose, dustCompare, equal, dustSettle, greater, dustDefer, settle, unequal, less, lessOrEqual, greaterOrEqual, dustMath, dustSize, dustDump, dustHelper, below, choose, toStream, template as template2 } from "unplugin-templates/runtime";

// helpers.js
import { raw } from "unplugin-templates/runtime";
var shout = (value) => value + "!", box = ({ label }, { body, get }) => raw("<div>" + label.length + get("count") + body() + "</div>");

// parts/row.dust?async
import { called, find, reach, dustPrintIn, printPending, dustPrint, toPromise, template } from "unplugin-templates/runtime";
var partial = (stack, call) => `<td>${printPending(call.task, reach((stack[0]?.name !== void 0 ? stack[0] : find(stack, "name")) || void 0, ["name"], !0, called), (value) => dustPrintIn(value, stack, void 0))}</td>`;

// page.dust?stream
var partials, render = (data, call) => partial2([data], call), page = /* @__PURE__ */ template2((data, call) => toStream(render, data, call)), partial2 = (stack, call) => {
  let out = `${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))} ${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustFilter(value, void 0, [], stack))} ${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustFilter(value, void 0, [dustJsString, escape], stack))} ${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustFilter(value, void 0, [dustUri, escape], stack))} ${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustFilter(value, void 0, [dustUriComponent, escape], stack))} ${printPending2(call.task, reach2((stack[0]?.tags !== void 0 ? stack[0] : find2(stack, "tags")) || void 0, ["tags"], !0, called2), (value) => dustFilter(value, void 0, [dustJson, escape], stack))} ${printPending2(call.task, reach2((stack[0]?.json !== void 0 ? stack[0] : find2(stack, "json")) || void 0, ["json"], !0, called2), (value) => dustFilter(value, void 0, [dustParseJson, dustJson], stack))} ${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustFilter(value, void 0, [shout, escape], stack))} ${printPending2(call.task, reach2((stack[0]?.title !== void 0 ? stack[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustFilter(value, void 0, [kitUppercase, escape], stack))}${printPending2(call.task, reach2((stack[0]?.note !== void 0 ? stack[0] : find2(stack, "note")) || void 0, ["note"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))} ${printPending2(call.task, reach2((stack[0]?.greet !== void 0 ? stack[0] : find2(stack, "greet")) || void 0, ["greet"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))} ${printPending2(call.task, reach2((stack[0]?.author !== void 0 ? stack[0] : find2(stack, "author")) || void 0, ["author", "name"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))} ${printPending2(call.task, reach2((stack[0]?.author !== void 0 ? stack[0] : find2(stack, "author")) || void 0, ["author", "initial"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))} ${printPending2(call.task, reach2((stack[0]?.author !== void 0 ? stack[0] : find2(stack, "author")) || void 0, ["author", [reach2((stack[0]?.key !== void 0 ? stack[0] : find2(stack, "key")) || void 0, ["key"], !0)]], !0, called2), (value) => dustPrintIn2(value, stack, void 0))} ${printPending2(call.task, lift([reach2((typeof stack[0] == "object" && stack[0]?.link !== void 0 ? stack[0] : find2(stack, "link")) || void 0, ["link"], !0, called2)], (value) => dustUnquotePending(value, stack, call)), (value) => escape(safeUrl(value)))} ${printPending2(call.task, lift([reach2((stack[0]?.tags !== void 0 ? stack[0] : find2(stack, "tags")) || void 0, ["tags"], !0, called2)], (value) => dustUnquotePending(value, stack, call)), (value) => escape(scriptJson(value)))}${eachPending(call.task, reach2((stack[0]?.items !== void 0 ? stack[0] : find2(stack, "items")) || void 0, ["items"], !0, called2), stack, dustEach, (item) => `${printPending2(call.task, called2(dustPosition(item, "$idx")), (value) => dustPrintIn2(value, item, void 0))}/${printPending2(call.task, called2(dustPosition(item, "$len")), (value) => dustPrintIn2(value, item, void 0))} ${printPending2(call.task, reach2((item[0]?.name !== void 0 ? item[0] : find2(stack, "name")) || void 0, ["name"], !0, called2), (value) => dustPrintIn2(value, item, void 0))} ${printPending2(call.task, reach2((item[0]?.title !== void 0 ? item[0] : find2(stack, "title")) || void 0, ["title"], !0, called2), (value) => dustPrintIn2(value, item, void 0))}${when(call.task, dustFirst(item), (value) => `${value ? "F" : ""}`)}${when(call.task, dustLast(item), (value) => `${value ? "L" : ""}`)}${when(call.task, lift([dustLast(item)], (value) => !value), (value) => `${value ? ", " : ""}`)}`)}${eachPending(call.task, reach2((stack[0]?.none !== void 0 ? stack[0] : find2(stack, "none")) || void 0, ["none"], !0, called2), stack, dustEach, (none) => "x", () => "empty")}${when(call.task, lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0)], (value) => dustExists(value)), (value) => `${value ? "yes" : ""}`)}${when(call.task, lift([reach2((stack[0]?.none !== void 0 ? stack[0] : find2(stack, "none")) || void 0, ["none"], !0)], (value) => dustExists(value)), (value) => `${value ? "" : "no"}`)}`;
  {
    let section = reach2((stack[0]?.author !== void 0 ? stack[0] : find2(stack, "author")) || void 0, ["author"], !0, called2), params = { label: { $raw: (stack22) => `by ${printPending2(call.task, reach2((stack22[0]?.title !== void 0 ? stack22[0] : find2(stack22, "title")) || void 0, ["title"], !0, called2), (value) => dustPrintIn2(value, stack22, void 0))}` } }, stack2 = [params, stack];
    out += eachPending(call.task, section, stack2, dustEach, (item) => `${printPending2(call.task, reach2((item[0]?.label !== void 0 ? item[0] : params?.label !== void 0 ? params : find2(stack, "label")) || void 0, ["label"], !0, called2), (value) => dustPrintIn2(value, item, void 0))} ${printPending2(call.task, reach2((item[0]?.label !== void 0 ? item[0] : params?.label !== void 0 ? params : find2(stack, "label")) || void 0, ["label"], !0, called2), (value) => dustFilter(value, void 0, [], item))} ${printPending2(call.task, reach2((item[0]?.label !== void 0 ? item[0] : params?.label !== void 0 ? params : find2(stack, "label")) || void 0, ["label"], !0, called2), (value) => dustFilter(value, void 0, [shout, escape], item))}${printPending2(call.task, reach2((item[0]?.name !== void 0 ? item[0] : find2(stack, "name")) || void 0, ["name"], !0, called2), (value) => dustPrintIn2(value, item, void 0))}`);
  }
  out += when(call.task, lift([lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => ({ key: value }))], (value) => dustSelect(stack, value)), (value) => {
    let out2 = "", stack2 = value;
    return out2 += printPending2(call.task, lift([settle(call.task, (() => {
      let out3 = "";
      {
        let result = dustCompare(stack2, equal, { value: 1 });
        out3 += when(call.task, result, (value2) => {
          let out4 = "";
          return value2 && (out4 += "1", lift([result], (value3) => dustSettle(value3))), out4;
        });
      }
      {
        let result = dustCompare(stack2, greater, { value: "1", type: "number" });
        out3 += when(call.task, result, (value2) => {
          let out4 = "";
          return value2 && (out4 += ">1", lift([result], (value3) => dustSettle(value3))), out4;
        });
      }
      return out3 + `${printPending2(call.task, dustDefer(stack2, !0, () => "any"), (value2) => value2 ?? "")}${printPending2(call.task, dustDefer(stack2, !1, () => "none"), (value2) => value2 ?? "")}`;
    })())], (value2) => dustClose(value2, stack2)), (value2) => value2 ?? ""), out2;
  });
  {
    let result = lift([lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => ({ key: value, value: "2", type: "number" }))], (value) => dustCompare(stack, equal, value));
    out += when(call.task, result, (value) => {
      let out2 = "";
      return value && (out2 += "=", lift([result], (value2) => dustSettle(value2))), out2;
    });
  }
  {
    let result = lift([lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => ({ key: value, value: 1 }))], (value) => dustCompare(stack, unequal, value));
    out += when(call.task, result, (value) => {
      let out2 = "";
      return value && (out2 += "a", lift([result], (value2) => dustSettle(value2))), out2;
    });
  }
  {
    let result = lift([lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => ({ key: value, value: 3 }))], (value) => dustCompare(stack, less, value));
    out += when(call.task, result, (value) => {
      let out2 = "";
      return value && (out2 += "b", lift([result], (value2) => dustSettle(value2))), out2;
    });
  }
  {
    let result = lift([lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => ({ key: value, value: 2 }))], (value) => dustCompare(stack, lessOrEqual, value));
    out += when(call.task, result, (value) => {
      let out2 = "";
      return value && (out2 += "c", lift([result], (value2) => dustSettle(value2))), out2;
    });
  }
  {
    let result = lift([lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => ({ key: value, value: 2 }))], (value) => dustCompare(stack, greaterOrEqual, value));
    out += when(call.task, result, (value) => {
      let out2 = "";
      return value && (out2 += "d", lift([result], (value2) => dustSettle(value2))), out2;
    });
  }
  return out + `${printPending2(call.task, lift([lift([reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2)], (value) => dustResolve(value, stack))], (value) => dustMath(value, "multiply", 3)), (value) => value ?? "")} ${printPending2(call.task, lift([lift([reach2((stack[0]?.tags !== void 0 ? stack[0] : find2(stack, "tags")) || void 0, ["tags"], !0, called2)], (value) => dustResolve(value, stack))], (value) => dustSize(value)), (value) => escape(value))} ${eachPending(call.task, reach2((stack[0]?.items !== void 0 ? stack[0] : find2(stack, "items")) || void 0, ["items", "1"], !0, called2), stack, dustEach, (_1) => `${printPending2(call.task, dustDump(_1, void 0, void 0), (value) => value ?? "")}`)}${printPending2(call.task, lift([lift([settle(call.task, `a ${printPending2(call.task, reach2((stack[0]?.count !== void 0 ? stack[0] : find2(stack, "count")) || void 0, ["count"], !0, called2), (value) => dustFilter(value, void 0, [], stack))}`)], (value) => ({ label: value }))], (value) => dustHelper(box, value, stack, { block: (stack2) => `${printPending2(call.task, reach2((stack2[0]?.title !== void 0 ? stack2[0] : find2(stack2, "title")) || void 0, ["title"], !0, called2), (value2) => dustPrintIn2(value2, stack2, void 0))}` })), (value) => dustPrintIn2(value, stack, void 0))}${when(call.task, below(stack, { name: { $raw: (stack2) => `given ${printPending2(call.task, reach2((stack2[0]?.count !== void 0 ? stack2[0] : find2(stack2, "count")) || void 0, ["count"], !0, called2), (value) => dustPrintIn2(value, stack2, void 0))}` } }), (value) => partial(value, call))}${when(call.task, settle(call.task, `parts/${printPending2(call.task, reach2((stack[0]?.kind !== void 0 ? stack[0] : find2(stack, "kind")) || void 0, ["kind"], !0, called2), (value) => dustFilter(value, void 0, [], stack))}`), (value) => when(call.task, lift([reach2((stack[0]?.author !== void 0 ? stack[0] : find2(stack, "author")) || void 0, ["author"], !0)], (value2) => [value2]), (value2) => choose(partials ??= { "parts/row": partial }, value)(value2, call)))}${printPending2(call.task, reach2((stack[0]?.user !== void 0 ? stack[0] : find2(stack, "user")) || void 0, ["user", "name"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))}${printPending2(call.task, reach2((stack[0]?.late !== void 0 ? stack[0] : find2(stack, "late")) || void 0, ["late"], !0, called2), (value) => dustFilter(value, void 0, [], stack))}${printPending2(call.task, reach2((stack[0]?.log !== void 0 ? stack[0] : find2(stack, "log")) || void 0, ["log"], !0, called2), (value) => dustPrintIn2(value, stack, void 0))}${eachPending(call.task, reach2((stack[0]?.rows !== void 0 ? stack[0] : find2(stack, "rows")) || void 0, ["rows"], !0, called2), stack, dustEach, (row2) => `${printPending2(call.task, reach2((row2[0]?.id !== void 0 ? row2[0] : find2(stack, "id")) || void 0, ["id"], !0, called2), (value) => dustPrintIn2(value, row2, void 0))};`)}${when(call.task, lift([reach2((stack[0]?.user !== void 0 ? stack[0] : find2(stack, "user")) || void 0, ["user"], !0)], (value) => dustExists(value)), (value) => `${value ? "in" : ""}`)}${eachPending(call.task, reach2((stack[0]?.failing !== void 0 ? stack[0] : find2(stack, "failing")) || void 0, ["failing"], !0, called2), stack, dustEach, (failing) => "x", void 0, (error) => {
    let stack2 = [error, stack];
    return `${printPending2(call.task, reach2((error?.message !== void 0 ? error : find2(stack, "message")) || void 0, ["message"], !0, called2), (value) => dustPrintIn2(value, stack2, void 0))}`;
  })}`;
};
export {
  page as default
};
