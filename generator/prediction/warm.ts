import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { listFiles } from '../project/files.js';
import { INSTALL_DIR } from '../project/installation.js';
import type { Project } from '../project/root.js';

/** A smaller project is indexed in less time than a thread takes to start. */
const FEWEST_FILES = 300;
/** Node keeps a second core busy with compiling and collecting, so only a third is spare. */
const FEWEST_CORES = 3;

/**
 * Indexes the files' words on a spare core, and says whether loading the predictor is now quick. It never fails: what
 * is not done here, the first prediction does itself.
 */
export async function warmFileIndexes(project: Project): Promise<boolean> {
  const paths = await listFiles(project).catch(() => []);
  if (paths.length < FEWEST_FILES) return true;
  if (project.readOnly || availableParallelism() < FEWEST_CORES) return false;
  const worker = new Worker(join(INSTALL_DIR, 'dist/prediction/warm-worker.js'), { workerData: { project, paths } });
  return new Promise((done) => worker.on('error', () => done(false)).on('exit', (code) => done(code === 0)));
}
