import glob from "fast-glob";
import { agentPath, SKILLS_DIR, skillPath } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { kebabCase } from "../project/text.js";
import { listGeneratedExecutors } from "../render/build.js";
import { linkedExecutor } from "../render/executors.js";
import { freeExecutorName } from "../render/names.js";
import { readStamp } from "../render/stamp.js";
import { addNature, mergeNature, removeNature, renameNature, splitNature } from "../taxonomy/edit.js";
import { mergeGuides } from "./guides.js";
const folderOf = (executor) => `${SKILLS_DIR}/${executor}`;
function unusedExecutor(revision, wanted, fits = () => true) {
  const taken = revision.taxonomy.natures.map(({ executor }) => executor);
  for (let attempt = 1; ; attempt++) {
    const name = freeExecutorName(revision.project, attempt === 1 ? wanted : `${wanted}-${attempt}`);
    if (!taken.includes(name) && fits(name)) return name;
  }
}
function withExecutor(revision, nature) {
  if (nature.executor || !nature.id) return nature;
  const left = listGeneratedExecutors(revision.project.root).some(
    (file) => file.nature === nature.id && file.path === skillPath(nature.id)
  );
  return { ...nature, executor: left ? nature.id : unusedExecutor(revision, nature.id) };
}
function noteSharedSignals(revision, { id, signals }) {
  const known = revision.before.natures.find((nature) => nature.id === id)?.signals ?? [];
  const added = signals.filter((signal) => !known.includes(signal)).map((signal) => signal.toLowerCase());
  for (const other of revision.taxonomy.natures.filter((nature) => nature.id !== id)) {
    for (const signal of other.signals.filter((shared) => added.includes(shared.toLowerCase()))) {
      revision.notes.push(`"${signal}" is also a signal of ${other.id}, so it cannot tell the two apart.`);
    }
  }
}
function noteLeftovers(revision, { id }) {
  for (const { path, nature, edited } of listGeneratedExecutors(revision.project.root)) {
    if (nature !== id || !edited) continue;
    revision.notes.push(`${path} is edited, so it stays. Delete it once you have taken what you need.`);
  }
}
function add(revision, nature) {
  revision.text = addNature(revision.text, withExecutor(revision, nature));
  noteSharedSignals(revision, nature);
}
function update(revision, nature) {
  if (revision.nature(nature.id).executor !== nature.executor) noteLeftovers(revision, nature);
  revision.set(nature);
  noteSharedSignals(revision, nature);
}
function followsName(revision, { id, executor }) {
  const shared = revision.taxonomy.natures.some((other) => other.id !== id && other.executor === executor);
  const derived = executor === id || executor.startsWith(`${id}-change`);
  return derived && !shared && !linkedExecutor(revision.project.root, executor);
}
function moveExecutor(revision, from, to) {
  const cwd = resolveInside(revision.project.root, folderOf(from));
  const onDisk = glob.sync("**", { cwd, dot: true, followSymbolicLinks: false });
  const paths = [...onDisk.map((path) => `${folderOf(from)}/${path}`), ...revision.files.keys()];
  const moved = (path) => folderOf(to) + path.slice(folderOf(from).length);
  const inFolder = (path) => path.startsWith(`${folderOf(from)}/`);
  for (const path of new Set(paths)) if (inFolder(path) && revision.exists(path)) revision.move(path, moved(path));
  if (readStamp(revision.read(agentPath(from))?.text ?? "")) revision.move(agentPath(from), agentPath(to));
  for (const nature of revision.taxonomy.natures) {
    if (nature.fieldGuide && inFolder(nature.fieldGuide)) {
      revision.set({ ...nature, fieldGuide: moved(nature.fieldGuide) });
    }
  }
}
function rename(revision, typed, name) {
  const old = revision.nature(typed);
  const id = kebabCase(name);
  const moves = id && id !== old.id && followsName(revision, old);
  const executor = moves ? unusedExecutor(revision, id, (free) => !revision.exists(folderOf(free))) : old.executor;
  revision.text = renameNature(revision.text, old.id, { ...old, id, name, executor });
  if (moves) moveExecutor(revision, old.executor, executor);
  revision.succeed(old.id, id);
  revision.merging.add(id);
}
function merge(revision, from, into) {
  const [source, target] = [revision.nature(from), revision.nature(into)];
  revision.text = mergeNature(revision.text, source.id, target.id);
  mergeGuides(revision, source, target.id);
  revision.succeed(source.id, target.id);
  noteLeftovers(revision, source);
}
function split(revision, id, part) {
  revision.text = splitNature(revision.text, id, withExecutor(revision, part));
}
function remove(revision, typed) {
  const nature = revision.nature(typed);
  revision.text = removeNature(revision.text, nature.id);
  noteLeftovers(revision, nature);
  if (nature.fieldGuide) revision.notes.push(`Its field guide, ${nature.fieldGuide}, stays.`);
}
function extend(revision, id, list, entries) {
  const nature = revision.nature(id);
  update(revision, { ...nature, [list]: [.../* @__PURE__ */ new Set([...nature[list], ...entries])] });
}
export {
  add,
  extend,
  merge,
  remove,
  rename,
  split,
  update
};
