// page.ode?async
import { escape, printPending, lift, toPromise, template } from "unplugin-templates/runtime";
var render = (data, call) => `<b>${printPending(call.task, data?.late, (value) => escape(value))}</b>${[printPending(call.task, lift([data?.user], (value) => value.name), (value) => escape(value)), "<br>"].join("")}`, page = /* @__PURE__ */ template((data, call) => toPromise(render, data, call));
export {
  page as default
};
