import { sumOf } from '../../base/common/collections.js';
import { listFiles } from '../../base/git/files.js';
import { cached } from '../../base/project/cache.js';
import type { Project } from '../../base/project/root.js';
import { cutHistory, loadMembership } from '../../knowledge/discovery/load.js';
import type { Membership, NatureMatch } from '../../knowledge/discovery/model.js';
import { type Commit, loadHistory } from '../../knowledge/evidence/history.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { type HistoryWeights, weighHistory } from './history-weights.js';
import { type NatureEvidence, type NatureFeatures, natureFeatureReader, type ScoredFile } from './nature-features.js';

/** Ranks every nature for a request. The confidences are chances and add up to 1; without history there are none. */
export type Classifier = (request: string, likelyFiles: ScoredFile[]) => NatureMatch[];

/** Fitted by maximum likelihood on the later commits of real projects, which is what calibrates the confidence. */
const WEIGHTS: NatureFeatures = { usual: 0.4, words: 0.5, files: 0.79, signal: 0.4, described: 0.12 };
const FEATURE_NAMES = Object.keys(WEIGHTS) as (keyof NatureFeatures)[];
const CITED_LIFT = 0.5;
const CITED_FILE = 0.1;

function explain({ signal, word, file }: NatureEvidence): string {
  const reasons = [
    signal !== undefined && `"${signal}" is one of its signals`,
    word &&
      word.lift >= CITED_LIFT &&
      `${Math.round(word.share * 100)}% of recent work that says "${word.text}" was of this nature`,
    file && file.weight >= CITED_FILE && `${file.path} is likely to change`,
  ];
  return (
    reasons.filter(Boolean).slice(-2).join('; ') ||
    'little in the request points to it; ranked by its share of recent work'
  );
}

function classifierFrom(natures: Nature[], membership: Membership, history: HistoryWeights[]): Classifier {
  if (!history.some(({ work }) => work.some((weight) => weight > 0))) return () => [];
  const featuresFor = natureFeatureReader(natures, membership, history);
  return (request, likelyFiles) => {
    const evidence = featuresFor(request, likelyFiles);
    const scores = evidence.map(({ features }) => sumOf(FEATURE_NAMES, (name) => WEIGHTS[name] * features[name]));
    const odds = scores.map((score) => Math.exp(score - Math.max(...scores)));
    const all = sumOf(odds, (own) => own);
    return evidence
      .map((found, i) => ({ id: natures[i]?.id ?? '', confidence: (odds[i] ?? 0) / all, reason: explain(found) }))
      .sort((a, b) => b.confidence - a.confidence);
  };
}

export function fitClassifier(natures: Nature[], membership: Membership, commits: Commit[]): Classifier {
  return classifierFrom(natures, membership, [weighHistory(natures, membership, commits)]);
}

/** The same, for the checked-out history, with the bulk of it cached: a new commit costs only itself. */
export async function loadClassifier(project: Project, natures: Nature[]): Promise<Classifier> {
  const [{ commits }, files, membership] = await Promise.all([
    loadHistory(project),
    listFiles(project),
    loadMembership(project, natures),
  ]);
  const { newest, bulk, key } = cutHistory(natures, commits, files);
  const ofBulk = await cached(project, 'nature-weights', key, () => weighHistory(natures, membership, bulk));
  return classifierFrom(natures, membership, [weighHistory(natures, membership, newest), ofBulk]);
}
