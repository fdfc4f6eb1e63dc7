import { getsQuoted, readStrictYaml } from "../../markdown/yaml.js";
import { oneLine } from "../../project/text.js";
import { isCut, lossOf, withoutFence } from "./fences.js";
const PROSE = ["description", "when_to_use", "argument-hint", "initialPrompt", "compatibility"];
const isBlockText = ({ raw }) => /^[|>][+-]?\d?[ \t]*(\r?\n|$)/.test(raw);
const isInvalid = ({ key, raw }) => readStrictYaml(`${key}: ${raw}
`).error !== void 0;
function quoting(entry) {
  const { raw, valueStart: start, end } = entry;
  const lines = raw.split(/\r?\n/);
  if (isBlockText(entry) || !lines[0] || lines.length > 1 && !PROSE.includes(entry.key)) return void 0;
  const block = [">-", ...lines.map((line) => line.trim() ? `  ${line.trim()}` : "")].join("\n");
  const single = /["\\]/.test(raw) ? `'${raw.replaceAll("'", "''")}'` : withoutFence(JSON.stringify(raw));
  return { kind: "edit", edit: { start, end, text: lines.length > 1 ? block : single } };
}
function faultOf(entry) {
  const { key, raw } = entry;
  if (/\n\S/.test(raw)) return `a line after ${key} is neither indented nor a \`key: value\``;
  if (/^["']/.test(raw)) return `the quotes or backslashes in ${key} do not pair up`;
  if (/^\t/m.test(raw)) return `${key} is indented with a tab`;
  if (/^[^\r\n[{|>]/.test(raw) && /:(\s|$)/.test(raw)) return `${key} has an unquoted colon`;
  return /^[^\w\s]/.test(raw) ? `${key} starts with an unquoted ${raw[0]}` : `the lines of ${key} are malformed`;
}
const invalid = {
  id: "yaml-invalid",
  severity: "error",
  summary: "Claude Code cannot parse the front matter, even on its second, forgiving attempt.",
  fix: "Quotes a description, or makes it an indented block.",
  *check(component) {
    const { block } = component;
    if (!block?.error || isCut(component)) return;
    const culprits = block.entries.filter(isInvalid);
    const entry = culprits.find(({ raw }) => raw.includes("\n") || !getsQuoted(raw)) ?? culprits[0];
    const runsOn = /\n\s*\n#+ /.test(component.text.slice(0, block.end)) && !/^\s*[\w-]+:/m.test(component.text.slice(entry?.end ?? 0, block.end));
    const fault = runsOn ? "its closing --- seems to be missing" : entry ? faultOf(entry) : block.error.reason;
    const repairable = entry && !runsOn && PROSE.includes(entry.key) && !/\n[\w-]+ ?[:=：]/.test(entry.raw);
    yield {
      line: entry?.line ?? block.error.line,
      cause: `The front matter does not parse as YAML (${oneLine(fault, 120)}), so ${lossOf(component)}.`,
      remedy: runsOn ? "End the fields with a line of ---." : "Put the whole value in quotes, or write `key: |` and indent every line of it by two spaces.",
      repair: repairable ? quoting(entry) : void 0
    };
  }
};
const isBracketedHint = ({ key, raw }) => key === "argument-hint" && /^[[<]/.test(raw);
const notPortable = {
  id: "yaml-not-portable",
  severity: "warning",
  summary: "The front matter is invalid YAML that Claude Code forgives and stricter readers do not.",
  fix: "Quotes the value.",
  *check({ block }) {
    if (!block?.strictError || block.error) return;
    for (const entry of block.entries.filter((entry2) => !isBracketedHint(entry2) && isInvalid(entry2))) {
      yield {
        line: entry.line,
        cause: `This is invalid YAML: ${faultOf(entry)}. Claude Code recovers, but older versions and stricter parsers drop every field.`,
        remedy: entry.raw.includes("\n") ? "Indent with spaces." : "Put the value in quotes.",
        repair: entry.raw.includes("\n") ? void 0 : quoting(entry)
      };
    }
  }
};
const valueCut = {
  id: "value-cut",
  severity: "warning",
  summary: "Part of an unquoted text is lost: ` #` starts a comment, and a leading `!` or `&` takes the first word.",
  fix: "Quotes the value.",
  *check({ block, data }) {
    for (const entry of block?.error ? [] : block?.entries ?? []) {
      const { key, raw, line } = entry;
      const plain = !/^\s*["'[{|>]/.test(raw) && data[key] !== raw;
      const lost = /(?<=^|[ \t])#(?!\s*nature-lint-).*|^[!&]\S+/.exec(raw)?.[0];
      if (!plain || !lost || !(PROSE.includes(key) || key.endsWith("ools") && /\([^)]* #/.test(raw))) continue;
      const reading = lost.startsWith("#") ? "a # after a space starts a YAML comment" : "YAML takes it for a tag or anchor";
      yield {
        line,
        cause: `${key} is cut: ${reading}, so "${oneLine(lost, 50)}" is silently dropped.`,
        remedy: "Put the value in quotes.",
        repair: quoting(entry)
      };
    }
  }
};
const duplicateKey = {
  id: "duplicate-key",
  severity: "warning",
  summary: "A key appears twice in the front matter. The last one wins.",
  *check({ block }) {
    const seen = /* @__PURE__ */ new Map();
    for (const { key, line } of block?.error ? [] : block?.entries ?? []) {
      if (seen.has(key)) {
        yield {
          line,
          cause: `${key} is a duplicate key: it is set twice, so the value on line ${seen.get(key)} is ignored.`,
          remedy: "Keep one of them."
        };
      }
      seen.set(key, line);
    }
  }
};
const YAML_RULES = [invalid, notPortable, valueCut, duplicateKey];
export {
  YAML_RULES,
  quoting
};
