import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { listFiles } from '../project/files.js';
import type { Project } from '../project/root.js';

/**
 * Indexes the files' words on another core, so that the first prediction finds them cached. With one core, or if the
 * thread fails, nothing is lost: that prediction indexes them itself.
 */
export async function warmFileIndexes(project: Project): Promise<void> {
  if (project.readOnly || availableParallelism() < 2) return;
  const workerData = { project, paths: await listFiles(project) };
  const worker = new Worker(new URL('./warm-worker.js', import.meta.url), { workerData });
  await new Promise((done) => worker.on('error', done).on('exit', done));
}
