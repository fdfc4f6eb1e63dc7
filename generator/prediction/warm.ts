import { Worker } from 'node:worker_threads';
import { listFiles } from '../project/files.js';
import type { Project } from '../project/root.js';

/** A smaller project is indexed in less time than a thread takes to start. */
const FEWEST_FILES = 300;

/**
 * Indexes the files' words on another core, so that the next prediction finds them cached. It never fails: what goes
 * wrong here is met again, and reported, when that prediction indexes them itself.
 */
export async function warmFileIndexes(project: Project): Promise<void> {
  const paths = await listFiles(project).catch(() => []);
  if (project.readOnly || paths.length < FEWEST_FILES) return;
  const worker = new Worker(new URL('./warm-worker.js', import.meta.url), { workerData: { project, paths } });
  await new Promise((done) => worker.on('error', done).on('exit', done));
}
