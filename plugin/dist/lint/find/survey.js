import { join, posix } from "node:path";
import { listAllFiles } from "../../project/files.js";
import { Disk } from "../disk.js";
import { isWithin } from "./declared.js";
import { candidateRoots, findLayouts } from "./homes.js";
import { looseTargets, marketplacesIn, targetsOf } from "./targets.js";
const KEPT_SKILL = /^(skills\/[^/]+\/)?SKILL\.md$/;
async function filesBelow(project, folders) {
  const lists = [];
  for (const folder of folders) {
    const files = await listAllFiles({ ...project, root: join(project.root, folder) });
    lists.push(files.map((file) => posix.join(folder, file)));
  }
  return lists.flat();
}
async function survey(project, paths) {
  const disk = new Disk(project.root);
  const files = await filesBelow(
    project,
    paths.filter((path) => disk.kindOf(path) === "folder")
  );
  const touches = (folder) => paths.some((path) => isWithin(path, folder) || isWithin(folder, path));
  const roots = candidateRoots(files, paths);
  const layouts = findLayouts(disk, roots).filter(({ home }) => touches(home.root));
  const placed = [...marketplacesIn(disk, roots), ...layouts.flatMap(targetsOf)];
  const isClaimed = (path) => placed.some(({ file }) => isWithin(path, file)) || layouts.some(({ home, folder }) => home.kind !== "plugin" && isWithin(folder, path));
  const loose = paths.filter((path) => path !== "." && !isClaimed(path)).flatMap((path) => disk.kindOf(path) === "folder" ? disk.below(path) : [path]);
  const all = [...placed, ...looseTargets(disk, [...loose, ...files.filter((file) => KEPT_SKILL.test(file))])];
  const byFile = /* @__PURE__ */ new Map();
  for (const target of all) if (!byFile.has(target.file)) byFile.set(target.file, target);
  return { disk, roots: roots.filter(touches), layouts, targets: [...byFile.values()] };
}
export {
  survey
};
