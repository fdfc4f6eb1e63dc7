import { isBookkeeping, isTest, roleOf } from "../evidence/roles.js";
import { coChange, kindConfidenceIn } from "./co-change.js";
import { changesAt, pathAt } from "./corpus.js";
import { combineTies, kinshipIn, TIES } from "./kinship.js";
import { omissionFeaturesIn } from "./omission.js";
import { at, best, blend, evenSample, relative, sum } from "./scores.js";
import { extensionOf, folderOf } from "./terms.js";
import { traitsOf } from "./traits.js";
const SHORTLIST = 60;
const MOST_COMPARED = 10;
function nearness(a, b) {
  let shared = 0;
  while (shared < a.length - 1 && shared < b.length - 1 && a[shared] === b[shared]) shared++;
  return (shared + 1) / Math.max(a.length, b.length);
}
function companionShortlister(corpus) {
  const traits = traitsOf(corpus);
  const kindConfidenceOf = kindConfidenceIn(corpus);
  const omissionFeatures = omissionFeaturesIn(corpus);
  const tiesOf = kinshipIn(corpus);
  const activity = corpus.activity.map(Math.sqrt);
  const folderSizes = /* @__PURE__ */ new Map();
  for (const folder of corpus.paths.map(folderOf)) folderSizes.set(folder, (folderSizes.get(folder) ?? 0) + 1);
  return (paths) => {
    const given = paths.flatMap((path) => corpus.positions.get(path) ?? []);
    const { scores: history, overlaps } = coChange(corpus, given);
    const compared = evenSample(paths, MOST_COMPARED);
    const { strongest, mean } = combineTies(corpus, compared.map(tiesOf));
    const scores = { ...history, kindConfidence: kindConfidenceOf(compared), ...strongest };
    for (const values of Object.values(scores)) for (const file of given) values[file] = 0;
    const { together, similarSets, kindConfidence, namesake, likePath, likeText, namedByGiven, namesGiven } = scores;
    const fit = blend(corpus.paths.length, [
      ...[together, similarSets, likeText].map((signal) => [signal, 1]),
      ...[kindConfidence, namesake, likePath, namedByGiven, namesGiven, activity].map((signal) => [
        signal,
        0.5
      ])
    ]);
    for (const file of given) fit[file] = 0;
    const files = best(fit, SHORTLIST).filter((file) => !isBookkeeping(pathAt(corpus, file)));
    const sharing = (keyOf) => {
      const keys = paths.map(keyOf);
      return (file) => {
        const key = keyOf(pathAt(corpus, file));
        return keys.filter((other) => other === key).length / keys.length;
      };
    };
    const inFolder = sharing(folderOf);
    const parts = compared.map((path) => path.split("/"));
    const constant = (value) => () => value;
    const features = {
      ...traits,
      givenCount: constant(Math.log(paths.length)),
      givenSingle: constant(Number(paths.length === 1)),
      givenTests: constant(paths.filter(isTest).length / paths.length),
      givenSources: constant(paths.filter((path) => roleOf(path) === "source").length / paths.length),
      givenChanges: constant(sum(given.map((file) => Math.log1p(changesAt(corpus, file).length))) / paths.length),
      givenAlone: constant(sum(given.map((file) => traits.changesAlone?.(file) ?? 0)) / paths.length),
      ...omissionFeatures(given, overlaps),
      fit: relative(fit),
      rank: (file) => Math.log1p(files.indexOf(file)),
      sameFolder: inFolder,
      sameExtension: sharing(extensionOf),
      sameRole: sharing(roleOf),
      folderCovered: (file) => inFolder(file) * paths.length / (folderSizes.get(folderOf(pathAt(corpus, file))) ?? 1),
      lastInFolder: (file) => Number(
        paths.length > 1 && Math.round(inFolder(file) * paths.length) + 1 === folderSizes.get(folderOf(pathAt(corpus, file)))
      ) * Math.log1p(inFolder(file) * paths.length),
      nearness: (file) => Math.max(...parts.map((other) => nearness(other, pathAt(corpus, file).split("/"))))
    };
    for (const tie of TIES) features[`${tie}Mean`] = (file) => Math.log1p(at(mean[tie], file));
    for (const [signal, values] of Object.entries(scores)) {
      features[signal] = (file) => Math.log1p(at(values, file));
      features[`${signal}Share`] = relative(values);
    }
    return { files, features };
  };
}
export {
  companionShortlister
};
