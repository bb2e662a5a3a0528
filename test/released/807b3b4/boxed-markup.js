// page.tpl
import { raw, add, join, plain, flatten, escape, reshape, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => {
  data ??= {};
  let out = "", cell = { html: add(add(raw("<td>"), data.title), raw("</td>")) }, list = data.tags.map((tag) => join([raw("<i>"), tag, raw("</i>")], ""));
  out += `
`;
  let line = add(raw(" <b>"), data.title);
  plain(line) === data.title && (line = add(line, raw("<hr>"))), out += `
${flatten(cell.html, ",")}${flatten(join(list.reverse(), raw("<br>")), ",")}${flatten(line, ",").trim()}${escape(typeof plain(line))}${flatten(add(cell.html, data.note), ",")}
${flatten(add(data.count ? cell.html : 1, data.count), ",")}`;
  let o = { a: reshape(cell.html, "trim"), b: join([raw("<u>"), data.title, raw("</u>")], ""), c: join(list, raw("<hr>")) };
  return out + `
${flatten(add(add(o.a, o.b), o.c), ",")}${data.tags.join("<br>") ?? ""}`;
});
export {
  page as default
};
