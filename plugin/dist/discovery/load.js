import { loadHistory } from "../evidence/history.js";
import { cached } from "../project/cache.js";
import { listFiles } from "../project/files.js";
import { once } from "../project/root.js";
import { digest } from "../project/text.js";
import { learnMembership, membershipFrom } from "./membership.js";
function membershipKey(natures, commits, files) {
  const fields = natures.map(({ id, signals, paths, adds, evidence }) => [id, signals, paths, adds, evidence]);
  return digest(JSON.stringify([fields, commits[0]?.hash, commits.length, files]));
}
async function loadMembership(project, natures, revision) {
  const [{ commits }, files] = await Promise.all([loadHistory(project, revision), listFiles(project)]);
  const key = membershipKey(natures, commits, files);
  return once(project, `membership ${revision} ${key}`, async () => {
    const name = revision ? "membership-as-of" : "membership";
    const learned = await cached(project, name, key, () => learnMembership(natures, commits, files));
    return membershipFrom(learned, natures, commits, files);
  });
}
export {
  loadMembership,
  membershipKey
};
