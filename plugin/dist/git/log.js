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
async function readLog(project, hashes, renames) {
  const format = "--format=%x00%H%x00%P%x00%at%x00%an%x00%s%x00%b";
  const args = ["log", "--no-walk=unsorted", "--stdin", "-z", "--name-status", "--relative", format];
  const plain = ["--no-ext-diff", "--no-textconv", "--no-notes", "--ignore-submodules=all", `-O${devNull}`];
  return parseLog(String(await gitBytes(project, [...args, ...plain, renames], { input: `${hashes.join("\n")}
` })));
}
async function readWithRenames(project, hashes) {
  try {
    return await readLog(project, hashes, "-M");
  } catch (error) {
    if (error instanceof GitFailure) return void 0;
    throw error;
  }
}
async function readFromPartialClone(project, hashes) {
  const commits = [];
  for (const commit of await readLog(project, hashes, "-M100%")) {
    const mayHideRename = ["A", "D"].every((wanted) => commit.files.some(({ status }) => status === wanted));
    const retried = mayHideRename ? await readWithRenames(project, [commit.hash]) : void 0;
    commits.push(retried?.[0] ?? commit);
  }
  return commits;
}
async function readCommits(project, hashes) {
  if (hashes.length === 0) return [];
  const commits = await readWithRenames(project, hashes) ?? await readFromPartialClone(project, hashes);
  return commits.map((commit) => ({ ...commit, files: pairMoves(commit.files) }));
}
export {
  listCommits,
  readCommits
};
