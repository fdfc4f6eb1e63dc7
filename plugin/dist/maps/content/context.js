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
export {
  loadContext
};
