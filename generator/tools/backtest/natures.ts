import { fitClassifier } from '../../identifier/routing/classifier.js';
import { decisionTreeOf } from '../../identifier/routing/decision-tree.js';
import { fitRanker } from '../../identifier/routing/rank.js';
import { discoverNatures } from '../../knowledge/discovery/discover.js';
import { fitMembership } from '../../knowledge/discovery/membership.js';
import type { RankedFile } from '../../knowledge/prediction/files.js';
import type { Methods } from './figures.js';
import type { Past, Question } from './replay.js';
import { type Agreement, scoreNatures } from './scoring.js';

/**
 * Does the nature chosen from a change's words agree with the one chosen from its files? The natures are discovered
 * afresh from the past, since the project's own taxonomy was written with the later commits in view.
 */
export function natureAgreement(
  { commits, paths: files }: Past,
  questions: Question[],
  likelyFiles: (request: string) => RankedFile[],
): Methods<Agreement> | undefined {
  const drafts = discoverNatures({ commits, files });
  const natures = drafts.map(({ nature }) => nature);
  if (natures.length < 2) return undefined;
  const membership = fitMembership(natures, commits, files);
  const classify = fitClassifier(natures, membership, commits);
  const rank = fitRanker({
    taxonomy: { natures, decisionTree: decisionTreeOf(drafts), protectedPaths: [] },
    classify,
    membership,
    commits,
  });
  const commonest = natures
    .map(({ id }) => id)
    .sort((a, b) => membership.membersOf(b).length - membership.membersOf(a).length);
  const agreement = (guess: (request: string) => string[]): Agreement =>
    scoreNatures(
      questions.map(({ request, paths }) => ({ truth: membership.ofPaths(paths)[0]?.id, guesses: guess(request) })),
    );
  const byWords = (text: string): string[] =>
    rank({ text, background: '' }, likelyFiles(text)).natures.map(({ id }) => id);
  return { product: agreement(byWords), baselines: { commonest: agreement(() => commonest) } };
}
