import { loadHistory } from "../evidence/history.js";
import { listFiles } from "../project/files.js";
import { once } from "../project/root.js";
import { buildCorpus } from "./corpus.js";
import { loadFileIndexes, loadMessageIndexes } from "./stored-indexes.js";
function loadCorpus(project) {
  return once(project, "corpus", async () => {
    const indexed = listFiles(project).then((paths2) => ({ paths: paths2, indexes: loadFileIndexes(project, paths2) }));
    const [{ paths, indexes }, { commits }] = await Promise.all([indexed, loadHistory(project)]);
    return buildCorpus(paths, indexes, commits);
  });
}
function loadFilePredictor(project) {
  return once(project, "file predictor", async () => {
    const [corpus, { predictFiles }] = await Promise.all([loadCorpus(project), import("./files.js")]);
    const commits = corpus.changes.map(({ commit }) => commit);
    return predictFiles({ ...corpus, messages: loadMessageIndexes(project, commits) });
  });
}
function loadCompanions(project) {
  return once(project, "companions", async () => {
    const [corpus, { predictCompanions }] = await Promise.all([loadCorpus(project), import("./companions.js")]);
    return predictCompanions(corpus);
  });
}
export {
  loadCompanions,
  loadFilePredictor
};
