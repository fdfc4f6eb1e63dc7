import { readdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { FORMAT_VERSION } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { readDocument } from "../project/read.js";
import { withLineEndsOf } from "../project/text.js";
import { writeDocument } from "../project/write.js";
import { hasBase, readStamp, stamped } from "./stamp.js";
function writeGenerated(root, files, dryRun = false) {
  const outcome = { written: [], kept: [] };
  for (const { path, body, nature, existing } of files.map((file) => ({
    ...file,
    existing: readDocument(root, file.path)
  }))) {
    const stamp = existing && readStamp(existing.text);
    if (existing && !stamp) outcome.kept.push({ path, reason: "own", outdated: false });
    else if (stamp && (stamp.edited || stamp.format > FORMAT_VERSION)) {
      outcome.kept.push({ path, reason: "edited", outdated: !hasBase(stamp, body) });
    } else if (!stamp || stamp.nature !== nature || stamp.body.trimEnd() !== body.trimEnd()) {
      if (!dryRun) writeDocument(root, path, withLineEndsOf(existing?.text ?? "", stamped(body, nature)), existing);
      outcome.written.push(path);
    }
  }
  return outcome;
}
function removeGenerated(root, path) {
  const absolute = resolveInside(root, path);
  rmSync(absolute);
  if (readdirSync(dirname(absolute)).length === 0) rmdirSync(dirname(absolute));
}
function keptLine({ path, reason, outdated }) {
  return `kept  ${path} (${reason === "own" ? "the project’s own" : "edited"}${outdated ? "; an update is waiting" : ""})`;
}
export {
  keptLine,
  removeGenerated,
  writeGenerated
};
