import { createHash } from "node:crypto";
const toLf = (text) => text.replace(/\r\n?/g, "\n");
const lineEndOf = (text) => /\r\n?|\n/.exec(text)?.[0] ?? "\n";
const withLineEndsOf = (model, text) => toLf(text).replaceAll("\n", lineEndOf(model));
const digest = (data) => createHash("sha256").update(data).digest("hex");
const textHash = (text) => digest(toLf(text)).slice(0, 16);
const compareText = (a, b) => a < b ? -1 : a > b ? 1 : 0;
const printable = (text) => text.replace(/[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069]/gu, "");
function oneLine(text, limit = Number.POSITIVE_INFINITY) {
  const line = printable(text.replace(/\s+/g, " ")).trim();
  if (line.length <= limit) return line;
  const cut = line.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "");
  const space = cut.lastIndexOf(" ");
  return `${space > limit * 0.6 ? cut.slice(0, space) : cut}…`;
}
function kebabCase(name) {
  return name.normalize("NFD").replace(new RegExp("(?<=\\p{sc=Latin})\\p{M}+", "gu"), "").normalize("NFC").toLowerCase().replace(/['’]/g, "").replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
}
const counted = (count, noun, plural = `${noun}s`) => `${count} ${count === 1 ? noun : plural}`;
const shortHash = (hash) => hash.slice(0, 10);
export {
  compareText,
  counted,
  digest,
  kebabCase,
  lineEndOf,
  oneLine,
  printable,
  shortHash,
  textHash,
  toLf,
  withLineEndsOf
};
