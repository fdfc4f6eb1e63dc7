import { discoverNatures } from "../discovery/discover.js";
import { fitMembership } from "../discovery/membership.js";
import { fitClassifier } from "../routing/classifier.js";
import { fitRanker } from "../routing/rank.js";
import { scoreNatures } from "./scoring.js";
function natureAgreement({ commits, paths: files }, questions, likelyFiles) {
  const natures = discoverNatures({ commits, files }).map(({ nature }) => nature);
  if (natures.length < 2) return void 0;
  const membership = fitMembership(natures, commits, files);
  const classify = fitClassifier(natures, membership, commits);
  const rank = fitRanker({
    taxonomy: { natures, decisionTree: [], protectedPaths: [] },
    classify,
    membership,
    commits
  });
  const commonest = natures.map(({ id }) => id).sort((a, b) => membership.membersOf(b).length - membership.membersOf(a).length);
  const agreement = (guess) => scoreNatures(
    questions.map(({ request, paths }) => ({ truth: membership.ofPaths(paths)[0]?.id, guesses: guess(request) }))
  );
  const byWords = (text) => rank({ text, background: "" }, likelyFiles(text)).natures.map(({ id }) => id);
  return { product: agreement(byWords), baselines: { commonest: agreement(() => commonest) } };
}
export {
  natureAgreement
};
