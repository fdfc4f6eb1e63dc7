import { workerData } from 'node:worker_threads';
import { listFiles } from '../../base/git/files.js';
import { loadGraph } from '../../knowledge/graph/load.js';
import { loadFileIndexes } from '../../knowledge/prediction/stored-indexes.js';
import type { WarmJob } from './warm.js';

const { cache, project }: WarmJob = workerData;
if (cache === 'graph') loadGraph(project);
else listFiles(project).then((paths) => loadFileIndexes(project, paths));
