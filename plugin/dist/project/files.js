import { gitState } from "../git/state.js";
import { listWorkTree } from "../git/work-tree.js";
import { isArtifact } from "./layout.js";
import { once } from "./root.js";
import { compareText } from "./text.js";
const UNOWNED = [".git", ".hg", ".svn", ".nature", "node_modules", ".venv", "venv", "__pycache__", ".terraform"];
async function listAllFiles(project) {
  if ((await gitState(project)).usable) return (await listWorkTree(project)).sort(compareText);
  const { default: glob } = await import("fast-glob");
  const entries = await glob("**", {
    cwd: project.root,
    dot: true,
    objectMode: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: UNOWNED.flatMap((name) => [`**/${name}`, `**/${name}/**`])
  });
  return entries.filter(({ dirent }) => dirent.isFile() || dirent.isSymbolicLink()).map(({ path }) => path).sort(compareText);
}
function listFiles(project) {
  return once(project, "files", async () => (await listAllFiles(project)).filter((path) => !isArtifact(path)));
}
export {
  listAllFiles,
  listFiles
};
