import glob from "fast-glob";
import { AGENTS_DIR, SKILLS_DIR } from "../project/layout.js";
import { withLock } from "../project/lock.js";
import { readSource } from "../project/read.js";
import { compareText } from "../project/text.js";
import { withUsableExecutors } from "../taxonomy/store.js";
import { linkedExecutor, renderExecutors } from "./executors.js";
import { removeGenerated, writeGenerated } from "./generated.js";
import { readStamp } from "./stamp.js";
function listGeneratedExecutors(root) {
  const patterns = [`${SKILLS_DIR}/*/SKILL.md`, `${AGENTS_DIR}/*-executor.md`];
  return glob.sync(patterns, { cwd: root, dot: true, followSymbolicLinks: false, suppressErrors: true }).sort(compareText).flatMap((path) => {
    const { nature, edited = false } = readStamp(readSource(root, path).text ?? "") ?? {};
    return nature ? [{ path, nature, edited }] : [];
  });
}
async function buildExecutors(project, given, { check = false } = {}) {
  const taxonomy = withUsableExecutors(project, given);
  const files = await renderExecutors(project, taxonomy);
  const dryRun = check || project.readOnly;
  const apply = () => {
    const { written, kept } = writeGenerated(project.root, files, dryRun);
    const linked = taxonomy.natures.flatMap(({ executor }) => linkedExecutor(project.root, executor) ?? []);
    const wanted = new Set(files.map(({ path }) => path));
    const orphans = listGeneratedExecutors(project.root).filter(({ path }) => !wanted.has(path));
    const removed = orphans.filter(({ edited }) => !edited).map(({ path }) => path);
    if (!dryRun) for (const path of removed) removeGenerated(project.root, path);
    const others = [
      ...[...new Set(linked)].map((path) => ({ path, reason: "own", outdated: false })),
      ...orphans.filter(({ edited }) => edited).map(({ path }) => ({ path, reason: "edited", outdated: false }))
    ];
    return { written, kept: [...kept, ...others], removed };
  };
  return dryRun ? apply() : withLock(project, apply);
}
export {
  buildExecutors,
  listGeneratedExecutors
};
