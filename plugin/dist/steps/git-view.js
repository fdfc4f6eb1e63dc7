import { GitFailure, gitBytes } from "../git/run.js";
import { shortHash } from "../project/text.js";
import { decodePath, foldersAbove } from "./names.js";
async function query(project, args, input) {
  try {
    return project.gitTop ? await gitBytes(project, args, { input }) : Buffer.alloc(0);
  } catch (error) {
    if (error instanceof GitFailure) return Buffer.alloc(0);
    throw error;
  }
}
const records = (output) => output.toString("latin1").split("\0").filter(Boolean).map(decodePath);
async function ignoredPaths(project) {
  const flags = ["-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const listed = records(await query(project, ["ls-files", ...flags])).map((path) => path.replace(/\/$/, ""));
  const holders = new Set(listed.flatMap(foldersAbove));
  return new Set(listed.filter((path) => !holders.has(path)));
}
async function headCommit(project) {
  return String(await query(project, ["rev-parse", "--verify", "--quiet", "HEAD"])).trim() || void 0;
}
async function committedBlobs(project) {
  const blobs = /* @__PURE__ */ new Map();
  for (const record of records(await query(project, ["ls-tree", "-r", "-z", "HEAD"]))) {
    const tab = record.indexOf("	");
    const [, type, id = ""] = record.slice(0, tab).split(" ");
    if (type === "blob") blobs.set(record.slice(tab + 1), id);
  }
  return blobs;
}
async function readBlobs(project, ids) {
  if (ids.length === 0) return [];
  const output = await query(project, ["cat-file", "--batch"], `${ids.join("\n")}
`);
  const blobs = [];
  for (let at = 0, end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", at)) {
    const [, type, size] = output.toString("latin1", at, end).split(" ");
    at = end + 1;
    if (type === "missing") continue;
    blobs.push(output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}
async function commitSubjects(project, hashes) {
  if (hashes.length === 0) return [];
  const args = ["log", "--no-walk=unsorted", "--ignore-missing", "--no-notes", "-z", "--format=%H %s", ...hashes, "--"];
  return String(await query(project, args)).split("\0").filter((line) => hashes.some((hash) => line.startsWith(hash))).map((line) => line.replace(/^\w+/, shortHash));
}
export {
  commitSubjects,
  committedBlobs,
  headCommit,
  ignoredPaths,
  readBlobs
};
