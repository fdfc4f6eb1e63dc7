import { loadHistory } from "../evidence/history.js";
import { cached } from "../project/cache.js";
import { listFiles } from "../project/files.js";
import { once } from "../project/root.js";
import { digest } from "../project/text.js";
import { labelSamples } from "./labels.js";
import { learnMembership, membershipFrom } from "./membership.js";
import { samplesOf } from "./shares.js";
const LONG_HISTORY = 600;
const COMMITS_BETWEEN_CUTS = 32;
function cutHistory(natures, commits, files) {
  const isCut = ({ hash }) => Number.parseInt(hash.slice(-2), 16) % COMMITS_BETWEEN_CUTS === 0;
  const isLong = commits.length >= LONG_HISTORY && commits.some(isCut);
  const [from, to] = isLong ? [commits.findIndex(isCut), commits.findLastIndex(isCut) + 1] : [0, commits.length];
  const [newest, bulk, oldest] = [commits.slice(0, from), commits.slice(from, to), commits.slice(to)];
  const added = new Set(
    newest.flatMap((commit) => commit.files.filter(({ status }) => status === "A").map(({ path }) => path))
  );
  const bulkFiles = files.filter((path) => !added.has(path));
  const fields = natures.map(({ name, signals, paths, adds, evidence }) => [name, signals, paths, adds, evidence]);
  return {
    newest,
    bulk,
    oldest,
    bulkFiles,
    key: digest(JSON.stringify([fields, bulk[0]?.hash, bulk.length, bulkFiles]))
  };
}
async function loadMembership(project, natures, revision) {
  const [{ commits }, files] = await Promise.all([loadHistory(project, revision), listFiles(project)]);
  const { newest, bulk, oldest, bulkFiles, key } = cutHistory(natures, commits, files);
  return once(project, `membership ${revision} ${key}`, async () => {
    const name = revision ? "membership-as-of" : "membership";
    const learned = await cached(project, name, key, () => learnMembership(natures, bulk, bulkFiles));
    const ends = labelSamples(natures, learned.claims, samplesOf([...newest, ...oldest], files));
    for (const [hash, nature] of ends) learned.labels.set(hash, nature);
    return membershipFrom(learned, natures, commits, files);
  });
}
export {
  cutHistory,
  loadMembership
};
