import { readFileSync, statSync } from "node:fs";
import { decode, decodeExactly } from "./encoding.js";
import { errorCode, NatureError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { resolveInside } from "./paths.js";
import { isSecretFile } from "./secrets.js";
import { toLf } from "./text.js";
function readDocument(root, file) {
  const absolute = resolveInside(root, file);
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats) return void 0;
  if (!stats.isFile()) throw new NatureError("This is not a regular file.", "Move it out of the way.", { file });
  if (stats.size > LIMITS.documentBytes) {
    throw new NatureError(
      `The file has ${stats.size} bytes; the limit is ${LIMITS.documentBytes}.`,
      "Move what does not belong in it to another file. It was left as it is.",
      { file }
    );
  }
  return decodeExactly(readFileSync(absolute), file);
}
function readSource(root, path, maxBytes = LIMITS.sourceBytes) {
  try {
    const absolute = resolveInside(root, path);
    if (isSecretFile(path) || isSecretFile(absolute.slice(root.length))) return { skipped: "secret" };
    const stats = statSync(absolute);
    if (!stats.isFile()) return { skipped: "not a file" };
    if (stats.size > maxBytes) return { skipped: "huge" };
    const bytes = readFileSync(absolute);
    if (decode(bytes.subarray(0, 4096)).text.includes("\0")) return { skipped: "binary" };
    return { text: toLf(decode(bytes).text), bytes: stats.size };
  } catch (error) {
    if (error instanceof NatureError) return { skipped: "outside the project" };
    return { skipped: ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "") ? "missing" : "unreadable" };
  }
}
export {
  readDocument,
  readSource
};
