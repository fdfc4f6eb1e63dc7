import { lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { NatureError } from "../project/errors.js";
import { toPosix } from "../project/paths.js";
import { openProject } from "../project/root.js";
import { isWithin } from "./find/declared.js";
function locate({ cwd, root }, typed) {
  const path = [resolve(cwd, typed), resolve(root, typed)].find(
    (candidate) => lstatSync(candidate, { throwIfNoEntry: false })
  );
  if (!path)
    throw new NatureError(`${typed} does not exist.`, "Give a file or folder to check, or none for the whole project.");
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}
function projectAround(path) {
  const folder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path);
  const project = openProject(folder);
  if (project.gitTop) return project;
  const parts = toPosix(project.root).split("/");
  const own = parts.findLastIndex((part2) => /^(\.claude|\.claude-plugin)$/.test(part2));
  const part = parts.findLastIndex((name) => /^(skills|commands|agents|hooks)$/.test(name));
  const top = own > 0 ? own : part >= parts.length - 2 ? part : -1;
  return top > 1 ? openProject(parts.slice(0, top).join("/"), { here: true }) : project;
}
function scopesOf(project, typed) {
  const scopes = /* @__PURE__ */ new Map();
  for (const path of typed.length > 0 ? typed.map((name) => locate(project, name)) : [project.root]) {
    const isInside = path.startsWith(project.root) && isWithin(".", toPosix(relative(project.root, path)));
    const owner = isInside && basename(project.root) !== ".claude" ? project : projectAround(path);
    const scope = scopes.get(owner.root) ?? { project: owner, paths: [] };
    scope.paths.push(toPosix(relative(owner.root, path)) || ".");
    scopes.set(owner.root, scope);
  }
  return [...scopes.values()];
}
export {
  scopesOf
};
