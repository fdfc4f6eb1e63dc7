import { addToGroup } from "../../common/collections.js";
import { memoizedBy } from "../../common/memo.js";
import { loadHistory } from "../../evidence/history.js";
import { readStack } from "../../evidence/stack.js";
import { loadGraph } from "../../graph/load.js";
import { listFiles } from "../../project/files.js";
import { once } from "../../project/root.js";
import { versionFinder } from "./libraries.js";
function loadContext(project) {
  return once(project, "map context", async () => {
    const [files, graph, { commits }] = await Promise.all([
      listFiles(project),
      loadGraph(project),
      loadHistory(project)
    ]);
    const { root } = project;
    return { root, files, graph, commits, stack: readStack(project, files), versionsOf: versionFinder(root) };
  });
}
const FOCUSED_FILES = 30;
const commitsByPath = memoizedBy((commits) => {
  const byPath = /* @__PURE__ */ new Map();
  for (const commit of commits.filter(({ files }) => files.length <= FOCUSED_FILES)) {
    for (const file of commit.files) addToGroup(byPath, file.path, commit);
  }
  return byPath;
});
const commitsOf = ({ commits }, path) => commitsByPath(commits).get(path) ?? [];
export {
  commitsOf,
  loadContext
};
