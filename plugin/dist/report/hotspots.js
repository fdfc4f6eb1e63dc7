import { isCode } from "../discovery/shares.js";
import { isTest } from "../evidence/roles.js";
import { importersOf, testsFor } from "../graph/queries.js";
import { compareText } from "../project/text.js";
const HOTSPOTS = 30;
function hotspotsOf(commits, setbacks, files, graph) {
  const changesOf = new Map(files.filter(isCode).map((path) => [path, []]));
  for (const commit of commits) for (const { path } of commit.files) changesOf.get(path)?.push(commit);
  return [...changesOf].filter(([, changes]) => changes.length > 1).sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b)).slice(0, HOTSPOTS).map(([path, changes]) => {
    const hashes = new Set(changes.map(({ hash }) => hash));
    const mended = setbacks.filter(({ change, remedy }) => hashes.has(change.hash) && hashes.has(remedy.hash));
    return {
      path,
      changes: changes.length,
      setbacks: new Set(mended.map(({ change }) => change.hash)).size,
      withTests: changes.filter((commit) => commit.files.some((file) => isTest(file.path))).length,
      dependents: importersOf(graph, path).length,
      hasTest: testsFor(graph, files, [path]).length > 0
    };
  });
}
export {
  hotspotsOf
};
