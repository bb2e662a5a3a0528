// page.ode
import { escape as escape2, template as template2 } from "unplugin-templates/runtime";

// base.ode
import { escape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data, call) => `<ul>
${call?.$main?.([data], call) ?? ""}
</ul>${escape(data?.count)}`);

// page.ode
var page2 = /* @__PURE__ */ template2((data, call) => page(data, {
  $main: () => `${data?.items.reduce((html, item) => html + `<li>${escape2(item.name)}</li>`, "")}${escape2(data?.note)}`,
  ...call
}));
export {
  page2 as default
};
