// page.dust
import { dustChunk, find, bound, dustPrintIn, dustWritten, dustEach, template } from "unplugin-templates/runtime";

// chunks.js
var wrap = (chunk, context, bodies, params) => chunk.write("<" + context.resolve(params.tag) + ">").render(bodies.block, context.push({ count: 9 })).write("</>");

// page.dust
var page = /* @__PURE__ */ template((data, call) => partial([data], call)), partial = (stack, call) => {
  let owner, out = "";
  {
    let bodies2 = { block: (stack2) => {
      let owner2;
      return `${dustPrintIn(dustChunk(bound((owner2 = stack2[0]?.count !== void 0 ? stack2[0] : find(stack2, "count"))?.count, owner2), stack2, call), stack2)}`;
    } }, result2 = dustChunk(wrap, stack, call, bodies2, { tag: { $raw: (stack2) => {
      let owner2;
      return `h${dustPrintIn(dustChunk(bound((owner2 = stack2[0]?.count !== void 0 ? stack2[0] : find(stack2, "count"))?.count, owner2), stack2, call), stack2)}`;
    } } });
    dustWritten(result2) ? out += dustPrintIn(result2, stack) : out += dustEach(result2, [{ tag: { $raw: (stack22) => {
      let owner2;
      return `h${dustPrintIn(dustChunk(bound((owner2 = stack22[0]?.count !== void 0 ? stack22[0] : find(stack22, "count"))?.count, owner2), stack22, call), stack22)}`;
    } } }, stack], (item) => `${(bodies2 && bodies2.block)(item) ?? ""}`);
  }
  out += dustPrintIn(dustChunk(bound((owner = stack[0]?.write !== void 0 ? stack[0] : find(stack, "write"))?.write, owner), stack, call), stack);
  let bodies = {}, result = dustChunk(bound((owner = stack[0]?.write !== void 0 ? stack[0] : find(stack, "write"))?.write, owner), stack, call, bodies, {});
  return dustWritten(result) && (out += dustPrintIn(result, stack)), out;
};
export {
  page as default
};
