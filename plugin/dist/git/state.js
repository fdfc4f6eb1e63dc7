import { once } from "../project/root.js";
import { GitFailure, git } from "./run.js";
async function readState(project) {
  if (!project.gitTop) return { usable: false, reason: "this folder is not in a git repository" };
  try {
    const query = ["rev-parse", "--is-shallow-repository", "--show-prefix", "--revs-only", "HEAD^{commit}"];
    const [shallow, prefix = "", head] = (await git(project, query)).split("\n");
    if (prefix && await isIgnored(project)) return { usable: false, reason: "git ignores this folder" };
    return { usable: true, head: head || void 0, shallow: shallow === "true", prefix };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    const missing = error.detail.includes("ENOENT");
    return { usable: false, reason: missing ? "git is not installed, or not on PATH" : error.message };
  }
}
async function isIgnored(project) {
  if (await git(project, ["ls-files", "--directory", "--cached"])) return false;
  return !await git(project, ["ls-files", "--others", "--exclude-standard"]);
}
const gitState = (project) => once(project, "git", () => readState(project));
async function resolveCommits(project, names) {
  const hashes = [...new Set(names)].filter((name) => /^[0-9a-f]{4,64}$/i.test(name));
  if (hashes.length === 0 || !(await gitState(project)).usable) return /* @__PURE__ */ new Map();
  const input = hashes.map((hash) => `${hash}
`).join("");
  const lines = (await git(project, ["cat-file", "--batch-check"], { input })).split("\n");
  return new Map(
    hashes.flatMap((name, i) => {
      const [hash = "", type] = lines[i]?.split(" ") ?? [];
      return type === "commit" ? [[name, hash]] : [];
    })
  );
}
export {
  gitState,
  resolveCommits
};
