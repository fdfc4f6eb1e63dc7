import { posix } from "node:path";
import { isRecord, readRepairedYaml, readStrictYaml } from "../../markdown/yaml.js";
import { NatureError } from "../../project/errors.js";
import { lineAt, lineFinder } from "./file.js";
const OPENING = /^---\s*\n/;
const FENCE = "---";
const FRONT_MATTER_LIMIT = 5e4;
function readEntries(text, start, end) {
  const keys = [...text.slice(start, end).matchAll(/^([A-Za-z_][\w-]*)[ \t]*:(?:[ \t]+|$)|^#/gm)];
  const lineOf = lineFinder(text.slice(0, end));
  return keys.flatMap(({ 0: label, 1: key, index }, i) => {
    if (!key) return [];
    const valueStart = start + index + label.length;
    const raw = text.slice(valueStart, start + (keys[i + 1]?.index ?? end - start)).trimEnd();
    return [{ key, raw, line: lineOf(valueStart), start: start + index, valueStart, end: valueStart + raw.length }];
  });
}
function readComponent(file) {
  const { text } = file;
  const start = OPENING.exec(text)?.[0].length;
  const end = start === void 0 ? -1 : text.indexOf(FENCE, start);
  const replacing = () => void 0;
  if (start === void 0 || end < 0) return { ...file, data: {}, bodyStart: 0, lineOf: () => 1, replacing };
  if (end > FRONT_MATTER_LIMIT) {
    throw new NatureError(
      `The front matter has ${end} characters, and lint checks up to ${FRONT_MATTER_LIMIT}.`,
      "See that it is closed, and move long text to the body."
    );
  }
  const source = "\n".repeat(lineAt(text, start) - 1) + text.slice(start, end);
  const strict = readStrictYaml(source);
  const yaml = strict.error ? readRepairedYaml(source) : strict;
  const hasFields = isRecord(yaml.value) && !("" in yaml.value) || yaml.value === null;
  const error = yaml.error ?? (hasFields ? void 0 : { reason: "it is not made of `key: value` lines", line: 2 });
  const block = { end, entries: readEntries(text, start, end), strictError: strict.error, error };
  const data = !error && isRecord(yaml.value) ? yaml.value : {};
  return { ...file, block, data, bodyStart: end + FENCE.length, lineOf: yaml.lineOf, replacing };
}
function nameFromPath(file) {
  return posix.basename(file) === "SKILL.md" ? posix.basename(posix.dirname(file)) : posix.basename(file, ".md");
}
function namesOf({ file, kind, data, home }) {
  const own = typeof data.name === "string" ? [data.name] : [];
  if (kind === "agent") return own.length > 0 || home.kind !== "plugin" ? own : [nameFromPath(file)];
  return [.../* @__PURE__ */ new Set([nameFromPath(file), ...kind === "skill" ? own : []])];
}
export {
  nameFromPath,
  namesOf,
  readComponent
};
