import { chmodSync, readdirSync, renameSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { applyEdits } from "../markdown/edit.js";
import { NatureError } from "../project/errors.js";
import { withLock } from "../project/lock.js";
import { resolveInside } from "../project/paths.js";
import { readDocument } from "../project/read.js";
import { writeDocument, writeInside } from "../project/write.js";
import { lintProject } from "./run.js";
const MOST_ROUNDS = 20;
const READ_BITS = 292;
function repairFile(root, file, repair) {
  if (repair.kind === "make-executable") {
    const path = resolveInside(root, repair.path);
    const { mode } = statSync(path);
    chmodSync(path, mode | (mode & READ_BITS) >> 2);
    return statSync(path).mode !== mode;
  }
  if (repair.kind === "rename") {
    const folder = resolveInside(root, dirname(file));
    if (readdirSync(folder).includes(basename(repair.to))) return false;
    renameSync(join(folder, basename(file)), join(folder, basename(repair.to)));
    return true;
  }
  const document = readDocument(root, file);
  if (!document) return false;
  if (repair.kind === "plain-utf8") return writeInside(root, file, document.text);
  return writeDocument(root, file, applyEdits(document.text, [repair.edit]), document);
}
function repairRound(root, findings) {
  const startOf = ({ repair }) => repair?.kind === "edit" ? repair.edit.start : -1;
  const untouchedUpTo = /* @__PURE__ */ new Map();
  return findings.toSorted((a, b) => startOf(b) - startOf(a)).filter(({ file, repair }) => {
    if (!repair) return false;
    try {
      const real = resolveInside(root, file);
      if (repair.kind === "edit") {
        if (repair.edit.end > (untouchedUpTo.get(real) ?? Number.POSITIVE_INFINITY)) return false;
        untouchedUpTo.set(real, repair.edit.start);
      }
      return repairFile(root, file, repair);
    } catch (error) {
      if (error instanceof NatureError || error instanceof Error && "syscall" in error) return false;
      throw error;
    }
  });
}
async function fixProject(project, options = {}) {
  const fixed = [];
  const first = await lintProject(project, options);
  if (!first.findings.some(({ repair }) => repair)) return { ...first, fixed };
  return withLock(project, async () => {
    let paths = options.paths;
    for (let round = 0; ; round++) {
      const result = await lintProject(project, { ...options, paths });
      const done = round < MOST_ROUNDS ? repairRound(project.root, result.findings) : [];
      if (done.length === 0) return { ...result, fixed };
      fixed.push(...done);
      paths &&= [...paths, ...done.flatMap(({ repair }) => repair?.kind === "rename" ? [repair.to] : [])];
    }
  });
}
export {
  fixProject
};
