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
const PART = /\/\.claude(-plugin)?(\/(skills|commands|agents|hooks|nature-library)(\/.*)?)?$|\/(skills|commands|agents|hooks)(\/[^/]+)?$/;
function projectAround(path) {
  const project = openProject(statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path));
  const isMarked = project.gitTop && basename(project.root) !== ".claude";
  const above = toPosix(project.root).replace(PART, "");
  return isMarked || !above ? project : openProject(above, { here: true });
}
function scopesOf(project, typed) {
  const scopes = /* @__PURE__ */ new Map();
  const startsInClaudeFolder = toPosix(project.root).split("/").includes(".claude");
  for (const path of typed.length > 0 ? typed.map((name) => locate(project, name)) : [project.root]) {
    const isInside = path.startsWith(project.root) && isWithin(".", toPosix(relative(project.root, path)));
    const owner = isInside && !startsInClaudeFolder ? project : projectAround(path);
    const scope = scopes.get(owner.root) ?? { project: owner, paths: [] };
    scope.paths.push(toPosix(relative(owner.root, path)) || ".");
    scopes.set(owner.root, scope);
  }
  return [...scopes.values()];
}
export {
  scopesOf
};
