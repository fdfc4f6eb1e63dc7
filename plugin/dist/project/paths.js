import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { errorCode, NatureError } from "./errors.js";
const toPosix = (path) => path.split(sep).join("/");
const leaves = (path) => path === ".." || path.startsWith("../") || isAbsolute(path);
function destination(path) {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || dirname(path) === path) throw error;
    const folder = destination(dirname(path));
    const dangling = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? destination(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
  }
}
function resolveInside(root, path) {
  const target = destination(resolve(root, path));
  const inside = toPosix(relative(destination(root), target));
  if (leaves(inside) || /(^|\/)\.git(\/|$)/i.test(inside)) {
    throw new NatureError(
      "This path leads outside the project, or into .git.",
      "Use a path inside the project; if a symbolic link is on the way, replace it with a real file or folder.",
      { file: path }
    );
  }
  return target;
}
function projectPath({ root, cwd }, typed) {
  const exists = (path2) => lstatSync(path2, { throwIfNoEntry: false }) !== void 0;
  const [fromCwd, fromRoot] = [resolve(cwd, typed), resolve(root, typed)];
  const [absolute = fromCwd] = [
    ...[fromCwd, fromRoot].filter(exists),
    ...[fromCwd, fromRoot].filter((path2) => exists(dirname(path2)))
  ];
  let path = toPosix(relative(root, absolute));
  if (leaves(path)) path = toPosix(relative(root, join(destination(dirname(absolute)), basename(absolute))));
  if (leaves(path)) throw new NatureError(`${typed} is outside the project.`, "Give a path inside the project.");
  return path || ".";
}
export {
  projectPath,
  resolveInside,
  toPosix
};
