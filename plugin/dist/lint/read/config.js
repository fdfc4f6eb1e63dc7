import { findNodeAtLocation, parseTree, printParseErrorCode } from "jsonc-parser";
import { isRecord } from "../../markdown/yaml.js";
import { lineAt, lineFinder } from "./file.js";
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function findSyntaxError(text) {
  const errors = [];
  parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first) return { reason: "the top level is not an object", line: 1 };
  const before = text.slice(0, first.offset).trimEnd();
  if (before.endsWith(",") && /[\]}]/.test(text.charAt(first.offset))) {
    return { reason: "a trailing comma", line: lineAt(text, before.length - 1) };
  }
  const reason = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  return { reason: reason.toLowerCase(), line: lineAt(text, first.offset) };
}
function readConfig(file) {
  const { text } = file;
  const value = parseJson(text);
  const lineOfOffset = lineFinder(text);
  let tree;
  const nodeAt = (path) => {
    tree ??= parseTree(text);
    const steps = path.map((step) => /^\d+$/.test(String(step)) ? Number(step) : step);
    return tree && findNodeAtLocation(tree, steps);
  };
  const lineOf = (path) => {
    const node = nodeAt(path);
    return node || path.length === 0 ? lineOfOffset(node?.offset ?? 0) : lineOf(path.slice(0, -1));
  };
  const replacing = (path, replacement) => {
    const node = nodeAt(path);
    return node && {
      kind: "edit",
      edit: { start: node.offset, end: node.offset + node.length, text: JSON.stringify(replacement) }
    };
  };
  const syntaxError = isRecord(value) ? void 0 : findSyntaxError(text);
  return { ...file, data: isRecord(value) ? value : {}, syntaxError, lineOf, replacing };
}
export {
  parseJson,
  readConfig
};
