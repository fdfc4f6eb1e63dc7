import { decode } from "../project/encoding.js";
import { LIMITS } from "../project/limits.js";
import { readSource } from "../project/read.js";
import { isSecretFile } from "../project/secrets.js";
import { toLf } from "../project/text.js";
import { readObject } from "./objects.js";
const NOTHING = { text: "", bytes: 0 };
function textAfter(project, { path, after }) {
  if (after?.kind === "link") return { skipped: "not a file" };
  return after?.kind === "file" ? readSource(project.root, path) : NOTHING;
}
function textBefore(project, { path, before }) {
  if (before?.kind !== "file") return NOTHING;
  if (isSecretFile(path)) return { skipped: "secret" };
  const bytes = readObject(project, before.id);
  if (!bytes) return { skipped: "unreadable" };
  if (bytes.length > LIMITS.sourceBytes) return { skipped: "huge" };
  const { text } = decode(bytes);
  return text.includes("\0") ? { skipped: "binary" } : { text: toLf(text), bytes: bytes.length };
}
export {
  textAfter,
  textBefore
};
