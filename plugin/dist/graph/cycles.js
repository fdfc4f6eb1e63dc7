import { addToGroup } from "../common/collections.js";
import { compareText } from "../project/text.js";
function postOrder(starts, next, seen = /* @__PURE__ */ new Set()) {
  const order = [];
  const stack = [{ node: "", pending: starts[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: node } = top.pending.next();
    if (done) {
      stack.pop();
      if (stack.length > 0) order.push(top.node);
    } else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, pending: next(node)[Symbol.iterator]() });
    }
  }
  return order;
}
function reversed(edges) {
  const sources = /* @__PURE__ */ new Map();
  for (const [from, targets] of edges) {
    for (const to of targets) addToGroup(sources, to, from);
  }
  return sources;
}
function findCycles(edges) {
  const [back, seen] = [reversed(edges), /* @__PURE__ */ new Set()];
  return postOrder(edges.keys(), (node) => edges.get(node) ?? []).reverse().map((start) => postOrder([start], (node) => back.get(node) ?? [], seen).sort()).filter((group) => group.length > 1).sort((a, b) => b.length - a.length || compareText(a.join(), b.join()));
}
export {
  findCycles,
  postOrder,
  reversed
};
