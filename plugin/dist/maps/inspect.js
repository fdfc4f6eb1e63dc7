import { describeError } from "../project/errors.js";
import { listFiles } from "../project/files.js";
import { readSource } from "../project/read.js";
import { oneLine } from "../project/text.js";
import { anchorFollower, anchorHere } from "./anchors.js";
import { changedShare, diffLines, linesOf } from "./line-diff.js";
import { readNotes } from "./notes.js";
import { filesOfModule, hashOf, listingOf, loadSnapshot } from "./snapshots.js";
import { describes } from "./store.js";
const FULL_SHARE = 0.4;
const SOURCE_GONE = "its source was deleted";
async function currentText(project, { kind, source }) {
  if (kind === "file") return readSource(project.root, source);
  if (kind === "module") {
    const text2 = listingOf(filesOfModule(await listFiles(project), source));
    return text2 ? { text: text2, bytes: text2.length } : { skipped: "missing" };
  }
  const { currentShape } = await import("./content/graph-map.js");
  const text = await currentShape(project);
  return { text, bytes: text.length };
}
function drift({ before, after }) {
  const onlyIn = (lines, other) => lines.filter((line) => line && !other.has(line));
  return [
    ...onlyIn(after, new Set(before)).map((line) => `added ${line}`),
    ...onlyIn(before, new Set(after)).map((line) => `removed ${line}`)
  ];
}
async function compare(target, diff) {
  if (!diff) return { state: "full", sections: [], reason: "it changed, and there is no snapshot to compare with" };
  const share = changedShare(diff);
  const reason = `${Math.min(100, Math.ceil(share * 100))}% changed`;
  if (target.kind !== "file") return { state: share > FULL_SHARE ? "full" : "partial", sections: drift(diff) };
  if (share > FULL_SHARE) return { state: "full", sections: [], reason };
  return {
    state: "partial",
    sections: await (await import("./sections.js")).changedSections(target.source, diff),
    reason
  };
}
async function renamedTo(project, stored, all) {
  const { findRenamedFile, findRenamedFolder } = await import("./renames.js");
  const hash = stored.content().document?.hash;
  const snapshot = await loadSnapshot(project, stored, hash);
  const source = await (stored.kind === "file" ? findRenamedFile(project, stored.source, hash, snapshot) : findRenamedFolder(project, stored.source, snapshot));
  return source && !all.some((other) => describes(other, { ...stored, source, map: "" })) ? source : void 0;
}
async function inspect(project, stored, all) {
  const { kind, map } = stored;
  const { document, error } = stored.content();
  const base = { source: stored.source, map, kind, sections: [], flaggedNotes: [] };
  if (!document) return { status: { ...base, state: "full", reason: oneLine(describeError(error)) } };
  let current = await currentText(project, stored);
  const renamed = current.skipped === "missing" ? await renamedTo(project, stored, all) : void 0;
  const target = { kind, map, source: renamed ?? stored.source };
  if (renamed) current = await currentText(project, target);
  if (current.skipped === "missing") return { status: { ...base, state: "missing", reason: SOURCE_GONE } };
  if (current.skipped)
    return { status: { ...base, state: "full", reason: `its source is skipped: ${current.skipped}` } };
  const same = hashOf(current.text) === document.hash;
  const snapshot = same ? void 0 : await loadSnapshot(project, stored, document.hash);
  const comparable = renamed && kind === "module" ? snapshot && listingOf(linesOf(snapshot).map((path) => renamed + path.slice(stored.source.length))) : snapshot;
  const diff = comparable === void 0 ? void 0 : diffLines(comparable, current.text);
  const verdict = same ? { state: "fresh" } : await compare(target, diff);
  const move = renamed && {
    state: verdict.state === "full" ? verdict.state : "partial",
    reason: `renamed from ${stored.source}`
  };
  const lines = linesOf(current.text);
  const follow = kind !== "file" ? void 0 : same ? (anchor) => anchorHere(anchor, lines) : anchorFollower(lines, diff);
  const flagged = readNotes(document.notes, map).filter(({ anchor }) => anchor && follow?.(anchor).flagged);
  return { status: { ...base, ...target, ...verdict, ...move, flaggedNotes: flagged.map(({ text }) => text) }, follow };
}
export {
  SOURCE_GONE,
  currentText,
  inspect
};
