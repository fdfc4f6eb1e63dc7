import { workerData } from "node:worker_threads";
import { loadFileIndexes } from "./stored-indexes.js";
loadFileIndexes(workerData.project, workerData.paths);
