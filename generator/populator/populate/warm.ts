import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { listFiles } from '../../base/git/files.js';
import { INSTALL_DIR } from '../../base/project/installation.js';
import type { Project } from '../../base/project/root.js';

export interface WarmJob {
  cache: 'graph' | 'words';
  project: Project;
}

/** A smaller project is read in less time than a thread takes to start. */
const FEWEST_FILES = 300;
/** Populating needs the graph; the words only serve the first request, so they wait for a core that is spare. */
const FEWEST_CORES = { graph: 2, words: 3 };

/**
 * Fills a cache on another core, and says whether loading it is now quick. It never fails: what is not done here is
 * done by whoever needs it first.
 */
export async function warmCache(project: Project, cache: WarmJob['cache']): Promise<boolean> {
  const paths = await listFiles(project).catch(() => []);
  if (paths.length < FEWEST_FILES) return true;
  if (project.readOnly || availableParallelism() < FEWEST_CORES[cache]) return false;
  const workerData: WarmJob = { cache, project };
  const worker = new Worker(join(INSTALL_DIR, 'dist/populate/warm-worker.js'), {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  return new Promise((done) => worker.on('error', () => done(false)).on('exit', (code) => done(code === 0)));
}
