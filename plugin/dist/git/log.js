import { devNull } from "node:os";
import { pairMoves } from "./moves.js";
import { GitFailure, git, gitBytes } from "./run.js";
const BODY_CHARACTERS = 1200;
async function listCommits(project, revision, limit) {
  const within = project.root === project.gitTop ? [] : ["."];
  const args = ["rev-list", "--no-merges", `--max-count=${limit}`, revision, "--", ...within];
  return (await git(project, args)).split("\n").filter(Boolean);
}
function parseLog(output) {
  const fields = output.split("\0");
  const commits = [];
  let at = 0;
  const next = () => fields[at++] ?? "";
  while (at < fields.length - 1) {
    next();
    const [hash, parents, time, author, subject, body] = [next(), next(), next(), next(), next(), next()];
    const files = [];
    while (fields[at]) {
      const status = next().trim()[0];
      if (status === "R") files.push({ status, from: next(), path: next() });
      else files.push({ status: status === "A" || status === "D" ? status : "M", path: next() });
    }
    const start = body.slice(0, BODY_CHARACTERS).trim();
    commits.push({
      hash,
      time: Number(time),
      author,
      subject,
      body: start,
      parentless: !parents,
      files: pairMoves(files)
    });
  }
  return commits;
}
async function readCommits(project, hashes) {
  if (hashes.length === 0) return [];
  const format = "--format=%x00%H%x00%P%x00%at%x00%an%x00%s%x00%b";
  const args = ["log", "--no-walk=unsorted", "--stdin", "-z", "--name-status", "--relative", format];
  const plain = ["--no-ext-diff", "--no-textconv", "--no-notes", "--ignore-submodules=all", `-O${devNull}`];
  const read = async (renames) => parseLog(String(await gitBytes(project, [...args, ...plain, renames], { input: `${hashes.join("\n")}
` })));
  try {
    return await read("-M");
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    return read("-M100%");
  }
}
export {
  listCommits,
  readCommits
};
