import { workerData } from 'node:worker_threads';
import { loadGraph } from '../graph/load.js';
import { loadFileIndexes } from '../prediction/stored-indexes.js';
import { listFiles } from '../project/files.js';
import type { WarmJob } from './warm.js';

const { cache, project }: WarmJob = workerData;
if (cache === 'graph') loadGraph(project);
else listFiles(project).then((paths) => loadFileIndexes(project, paths));
