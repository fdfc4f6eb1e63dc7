import { posix } from "node:path";
import { git } from "../git/run.js";
import { gitState } from "../git/state.js";
import { listFiles } from "../project/files.js";
import { isArtifact } from "../project/layout.js";
import { readSource } from "../project/read.js";
import { once } from "../project/root.js";
import { fileFinder, looksLikeCode, looksLikeFile, mentionsIn } from "./mentions.js";
const SEARCHED_BYTES = 4 * 1024 * 1024;
const LIKELY_FILES_READ = 3;
async function occurs(project, symbol, likely) {
  const holds = (path) => readSource(project.root, path, SEARCHED_BYTES).text?.includes(symbol) ?? false;
  const files = await listFiles(project);
  if (likely.slice(0, LIKELY_FILES_READ).some(holds) || files.some((path) => path.includes(symbol))) return true;
  if (!(await gitState(project)).usable) return files.some(holds);
  const found = await git(project, ["grep", "--untracked", "--no-textconv", "-I", "-l", "-z", "-F", "-e", symbol]);
  return found.split("\0").some((path) => path && !isArtifact(path));
}
function similarFile(name, files) {
  const { base, dir, name: bare } = posix.parse(name);
  return files.find((path) => posix.basename(path) === base) ?? files.find((path) => path.startsWith(`${posix.join(dir, bare)}.`));
}
const ANNOUNCED = /\b(add|create|introduce|new|called|named|rename \S+( \S+)? to)( (?!(to|in|for|from|of|using|with) )\w+){0,3} [`"']?$|(新增|添加|创建)\S{0,4}\s?$/i;
const ANNOUNCEMENT_CHARACTERS = 100;
function isAnnouncedAsNew(name, prose) {
  const at = prose.indexOf(name);
  return ANNOUNCED.test(prose.slice(Math.max(0, at - ANNOUNCEMENT_CHARACTERS), Math.max(0, at)));
}
async function findMissing(project, prose, likely) {
  const { paths, symbols } = mentionsIn(prose);
  const files = await listFiles(project);
  const isAbsent = (name) => once(project, "file finder", () => fileFinder(files))(name).length === 0 && !isArtifact(name);
  const missing = paths.filter(
    (name) => looksLikeFile(name) && !isAnnouncedAsNew(name, prose) && isAbsent(name) && !paths.some((longer) => longer !== name && longer.includes(name) && !isAbsent(longer))
  ).map((name) => ({ kind: "file", name, similar: similarFile(name, files) }));
  for (const name of symbols.filter((symbol) => looksLikeCode(symbol, prose) && !isAnnouncedAsNew(symbol, prose))) {
    if (!await occurs(project, name, likely)) missing.push({ kind: "symbol", name });
  }
  return missing;
}
export {
  findMissing
};
