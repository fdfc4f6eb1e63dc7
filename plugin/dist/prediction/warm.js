import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { listFiles } from "../project/files.js";
const FEWEST_FILES = 300;
const FEWEST_CORES = 3;
async function warmFileIndexes(project) {
  const paths = await listFiles(project).catch(() => []);
  if (paths.length < FEWEST_FILES) return true;
  if (project.readOnly || availableParallelism() < FEWEST_CORES) return false;
  const worker = new Worker(new URL("./warm-worker.js", import.meta.url), { workerData: { project, paths } });
  return new Promise((done) => worker.on("error", () => done(false)).on("exit", (code) => done(code === 0)));
}
export {
  warmFileIndexes
};
