import { git, gitBytes } from "./run.js";
import { gitState } from "./state.js";
const records = (output) => output.toString().split("\0").filter(Boolean);
async function listWorkTree(project) {
  const flags = ["-z", "-t", "--stage", "--cached", "--deleted", "--others", "--exclude-standard"];
  const paths = /* @__PURE__ */ new Set();
  for (const record of records(await gitBytes(project, ["ls-files", ...flags]))) {
    const untracked = record.startsWith("?");
    const path = untracked ? record.slice(2) : record.slice(record.indexOf("	") + 1);
    const absent = untracked ? /\/$|(^|\/)node_modules\//.test(path) : /^(R|S|. 160000)/.test(record);
    if (absent) paths.delete(path);
    else paths.add(path);
  }
  return [...paths];
}
async function withoutFilters(project) {
  const keys = (await git(project, ["config", "-z", "--name-only", "--list"])).split("\0");
  const drivers = new Set(keys.flatMap((key) => /^(filter\..+)\.(?:clean|process)$/.exec(key)?.[1] ?? []));
  return [...drivers].flatMap((driver) => [`${driver}.clean=`, `${driver}.process=`, `${driver}.required=false`]);
}
async function uncommittedPaths(project) {
  const state = await gitState(project);
  if (!state.usable) return [];
  const flags = ["--porcelain", "-z", "--untracked-files=all", "--no-renames", "--ignore-submodules=all"];
  const output = await gitBytes(project, ["status", ...flags, "--", "."], { config: await withoutFilters(project) });
  return [...new Set(records(output).map((record) => record.slice(3 + state.prefix.length)))];
}
export {
  listWorkTree,
  uncommittedPaths
};
