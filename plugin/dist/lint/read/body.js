import { splitLines } from "../../markdown/outline.js";
import { lineAt } from "./file.js";
function readBody({ text, bodyStart }) {
  const firstLine = lineAt(text, bodyStart);
  let open;
  let inComment = false;
  return splitLines(text.slice(bodyStart)).map(({ text: content, line: number }) => {
    const [, mark, label = ""] = /^\s*(`{3,}(?=[^`]|$)(?!.*`)|~{3,})\s*(\S*)/.exec(content) ?? [];
    const opensComment = !open && /^\s*<!--/.test(content);
    const line = { text: content, line: firstLine + number - 1, fence: open, inComment: inComment || opensComment };
    inComment = line.inComment && !content.includes("-->");
    if (mark && !open) open = { mark, label, hasText: false };
    else if (open && mark?.startsWith(open.mark) && !label) open = void 0;
    else if (open) open.hasText ||= !/^(!`[^`]+`)?$/.test(content.trim());
    return line;
  });
}
const bodies = /* @__PURE__ */ new WeakMap();
function bodyOf(component) {
  const body = bodies.get(component) ?? readBody(component);
  bodies.set(component, body);
  return body;
}
const withoutCodeSpans = (text) => text.replace(/`[^`]*`/g, (span) => " ".repeat(span.length));
export {
  bodyOf,
  withoutCodeSpans
};
