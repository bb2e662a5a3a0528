// page.ejs?stream
import { lift, escape as escape2, printPending as printPending2, extend, flow as flow2, toStream, template as template2 } from "unplugin-templates/runtime";

// row.ejs?async
import { escape, printPending, flow, toPromise, template } from "unplugin-templates/runtime";
var render = (data, call) => flow(call.task, async (write) => {
  write(`<li>${printPending(call.task, data?.id, (value) => escape(value))} `), write(printPending(call.task, (await data?.user).admin, (value) => escape(value))), write("</li>");
});

// page.ejs?stream
var render2 = (data, call) => flow2(call.task, async (write, pace) => {
  write(`${printPending2(call.task, lift([data?.user], (value) => value.name), (value) => escape2(value))}${printPending2(call.task, data?.late, (value) => value ?? "")}${printPending2(call.task, data?.log, (value) => escape2(value))}`);
  for await (let row of pace(data?.rows))
    write(printPending2(call.task, render(extend(data, row), call), (value) => value ?? ""));
}), page = /* @__PURE__ */ template2((data, call) => toStream(render2, data, call));
export {
  page as default
};
