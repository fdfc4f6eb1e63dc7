import { createHash } from "node:crypto";
import { FORMAT_VERSION } from "../project/layout.js";
import { textHash, toLf } from "../project/text.js";
const STAMP = /^<!-- nature-of-change format=(\d+)(?: nature=(\S+))? hash=(\w+) lines=(\S*) -->[ \t]*\n?/m;
const PRINT_LENGTH = 4;
const linePrint = (line) => line.trim() ? createHash("sha256").update(line).digest("base64").slice(0, PRINT_LENGTH) : ".";
const linePrints = (body) => body.trimEnd().split("\n").map(linePrint).join("");
const hasBase = (stamp, body) => stamp.baseLines.join("") === linePrints(body);
function stampLine(body, nature) {
  const owner = nature ? ` nature=${nature}` : "";
  return `<!-- nature-of-change format=${FORMAT_VERSION}${owner} hash=${textHash(body.trimEnd())} lines=${linePrints(body)} -->
`;
}
const stamped = (body, nature) => `${body.trimEnd()}

${stampLine(body, nature)}`;
function readStamp(text) {
  const whole = toLf(text);
  const match = STAMP.exec(whole);
  if (!match) return void 0;
  const [, format, nature, hash, lines = ""] = match;
  const body = whole.replace(STAMP, "").trimEnd();
  const baseLines = lines.match(new RegExp(`\\.|.{${PRINT_LENGTH}}`, "g")) ?? [];
  return { format: Number(format), nature, edited: textHash(body) !== hash, body: `${body}
`, baseLines };
}
export {
  hasBase,
  linePrint,
  readStamp,
  stampLine,
  stamped
};
