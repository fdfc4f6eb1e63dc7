import { listFiles } from '../../base/git/files.js';
import { readSource } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { loadHistory } from '../evidence/history.js';
import type { CompanionPredictor } from './companions.js';
import { buildCorpus, type Corpus } from './corpus.js';
import type { FilePredictor } from './files.js';
import { isSearched, LARGEST_SEARCHED_BYTES, loadFileIndexes, loadMessageIndexes } from './stored-indexes.js';

function loadCorpus(project: Project): Promise<Corpus> {
  return once(project, 'corpus', async () => {
    const indexed = listFiles(project).then((paths) => ({ paths, indexes: loadFileIndexes(project, paths) }));
    const [{ paths, indexes }, { commits }] = await Promise.all([indexed, loadHistory(project)]);
    return buildCorpus(paths, indexes, commits);
  });
}

/** Ranks files and past commits for a request. Without history it goes by paths and contents alone. */
export function loadFilePredictor(project: Project): Promise<FilePredictor> {
  return once(project, 'file predictor', async () => {
    const [corpus, { predictFiles }] = await Promise.all([loadCorpus(project), import('./files.js')]);
    const commits = corpus.changes.map(({ commit }) => commit);
    return predictFiles({ ...corpus, messages: loadMessageIndexes(project, commits) }, (path) =>
      isSearched(path) ? (readSource(project.root, path, LARGEST_SEARCHED_BYTES).text ?? '') : '',
    );
  });
}

/** Ranks the files that go with a change. Without history it goes by names and contents alone. */
export function loadCompanions(project: Project): Promise<CompanionPredictor> {
  return once(project, 'companions', async () => {
    const [corpus, { predictCompanions }] = await Promise.all([loadCorpus(project), import('./companions.js')]);
    return predictCompanions(corpus);
  });
}
