import { Worker } from "node:worker_threads";
import { listFiles } from "../project/files.js";
const FEWEST_FILES = 300;
async function warmFileIndexes(project) {
  const paths = await listFiles(project).catch(() => []);
  if (project.readOnly || paths.length < FEWEST_FILES) return;
  const worker = new Worker(new URL("./warm-worker.js", import.meta.url), { workerData: { project, paths } });
  await new Promise((done) => worker.on("error", done).on("exit", done));
}
export {
  warmFileIndexes
};
