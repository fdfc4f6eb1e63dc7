import { isMap, isNode, isSeq, LineCounter, parseDocument } from "yaml";
const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function offsetOf(node, [step, ...rest]) {
  if (step === void 0) return void 0;
  const pair = isMap(node) ? node.items.findLast(({ key }) => String(key) === step) : void 0;
  const child = isSeq(node) ? node.items[Number(step)] : pair?.value;
  const start = pair?.key ?? child;
  return offsetOf(child, rest) ?? (isNode(start) ? start.range?.[0] : void 0);
}
function readStrictYaml(source) {
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0) => Math.max(1, lineCounter.linePos(offset).line);
  try {
    const document = parseDocument(source, { lineCounter, uniqueKeys: false, prettyErrors: false, logLevel: "error" });
    const lineOf = (path) => lineAt(offsetOf(document.contents, path));
    const [error] = document.errors;
    return error ? { error: { reason: error.message, line: lineAt(error.pos[0]) }, lineOf } : { value: document.toJS(), lineOf };
  } catch (error) {
    return { error: { reason: error instanceof Error ? error.message : String(error), line: 1 }, lineOf: () => 1 };
  }
}
const SPECIAL = /[{}[\]*&#!|>%@`]|: |^,/;
function getsQuoted(value) {
  if (/^(["']).*\1$/.test(value) || !SPECIAL.test(value)) return false;
  return !(/^\[.*\]$/.test(value) && Array.isArray(readStrictYaml(value).value));
}
const ONE_LINE_FIELD = /^([A-Za-z_-]+):[ \t]+(\S.*)$/gm;
const AMBIGUOUS = /^["'!&|>]|^\[[^#]*[^\]#]$|^\{.*\}$|^[^[].*\s#/;
function readRepairedYaml(source) {
  const spaced = source.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
  if (source.includes("\r\n")) {
    const unquoted = readStrictYaml(spaced);
    const values = [...spaced.matchAll(ONE_LINE_FIELD)].map(([, , value = ""]) => value);
    if (!unquoted.error || values.some((value) => getsQuoted(value) && AMBIGUOUS.test(value))) return unquoted;
  }
  return readStrictYaml(
    spaced.replace(
      ONE_LINE_FIELD,
      (line, key, value) => getsQuoted(value) ? `${key}: ${JSON.stringify(value)}` : line
    )
  );
}
export {
  getsQuoted,
  isRecord,
  readRepairedYaml,
  readStrictYaml
};
