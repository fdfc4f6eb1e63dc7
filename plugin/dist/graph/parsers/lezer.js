import { createRequire } from "node:module";
const load = createRequire(import.meta.url);
const parseWith = (grammar, text) => load(`@lezer/${grammar}`).parser.parse(text);
function childrenOf(node) {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}
function parseExcerpt(grammar, text, type) {
  const nodes = [];
  parseWith(grammar, text).iterate({
    enter(cursor) {
      if (cursor.name === type) nodes.push(cursor.node);
      return cursor.name !== type;
    }
  });
  return { nodes, textOf: (node) => node ? text.slice(node.from, node.to) : "" };
}
export {
  childrenOf,
  parseExcerpt,
  parseWith
};
