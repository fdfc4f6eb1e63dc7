import { sumOf } from "../common/collections.js";
import { cutHistory, loadMembership } from "../discovery/load.js";
import { loadHistory } from "../evidence/history.js";
import { cached } from "../project/cache.js";
import { listFiles } from "../project/files.js";
import { clueReader } from "./clues.js";
import { tallyHistory } from "./tallies.js";
const WEIGHTS = { usual: 0.4, words: 0.5, files: 0.79, signal: 0.4, described: 0.12 };
const CLUE_NAMES = Object.keys(WEIGHTS);
const TELLING_LIFT = 0.5;
const TELLING_FILE = 0.1;
function explain({ signal, word, file }) {
  const reasons = [
    signal !== void 0 && `"${signal}" is one of its signals`,
    word && word.lift >= TELLING_LIFT && `${Math.round(word.share * 100)}% of recent work that says "${word.text}" was of this nature`,
    file && file.weight >= TELLING_FILE && `${file.path} is likely to change`
  ];
  return reasons.filter(Boolean).slice(-2).join("; ") || "little in the request points to it; ranked by its share of recent work";
}
function classifierFrom(natures, membership, tallies) {
  if (!tallies.some(({ work }) => work.some((weight) => weight > 0))) return () => [];
  const readClues = clueReader(natures, membership, tallies);
  return (request, likelyFiles) => {
    const findings = readClues(request, likelyFiles);
    const scores = findings.map(({ clues }) => sumOf(CLUE_NAMES, (name) => WEIGHTS[name] * clues[name]));
    const odds = scores.map((score) => Math.exp(score - Math.max(...scores)));
    const all = sumOf(odds, (own) => own);
    return findings.map((found, i) => ({ id: natures[i]?.id ?? "", confidence: (odds[i] ?? 0) / all, reason: explain(found) })).sort((a, b) => b.confidence - a.confidence);
  };
}
function fitClassifier(natures, membership, commits) {
  return classifierFrom(natures, membership, [tallyHistory(natures, membership, commits)]);
}
async function loadClassifier(project, natures) {
  const [{ commits }, files, membership] = await Promise.all([
    loadHistory(project),
    listFiles(project),
    loadMembership(project, natures)
  ]);
  const { newest, bulk, key } = cutHistory(natures, commits, files);
  const ofBulk = await cached(project, "tallies", key, () => tallyHistory(natures, membership, bulk));
  return classifierFrom(natures, membership, [tallyHistory(natures, membership, newest), ofBulk]);
}
export {
  fitClassifier,
  loadClassifier
};
