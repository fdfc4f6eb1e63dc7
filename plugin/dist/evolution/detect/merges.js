import { inScope } from "../../common/globs.js";
import { wordsOf } from "../../evidence/words.js";
import { byAge, FEWEST_COMMITS, globsOf, touching } from "../model.js";
import { merge, rename } from "../operations.js";
const OVERLAP = 0.8;
const FEWEST_SHARED_COMMITS = FEWEST_COMMITS + 2;
function overlapOf(a, b) {
  const inB = new Set(b);
  const shared = [...new Set(a)].filter((item) => inB.has(item));
  const all = (/* @__PURE__ */ new Set([...a, ...b])).size;
  return { shared, all, share: shared.length / Math.max(1, all) };
}
function caseFor(a, b) {
  const told = ({ shared, all, share }, what) => ({
    label: `${Math.round(share * 100)}% overlap`,
    reason: `${shared.length} of their ${all} ${what} are the same.`
  });
  const commits = overlapOf(a.fresh, b.fresh);
  if (commits.share >= OVERLAP && commits.shared.length >= FEWEST_SHARED_COMMITS) {
    return { ...told(commits, "new commits"), commits: commits.shared };
  }
  const signals = overlapOf(a.signals, b.signals);
  if (signals.share >= OVERLAP) return { ...told(signals, "signals"), commits: [] };
  const [citedA, citedB] = [a.nature.evidence, b.nature.evidence];
  const toldApart = citedA.length > 0 && citedB.length > 0 && overlapOf(citedA, citedB).share < OVERLAP;
  const files = overlapOf(a.files, b.files);
  const telling = files.shared.length > 1 || signals.shared.length > 0;
  return !toldApart && telling && files.share >= OVERLAP ? { ...told(files, "files"), commits: [] } : void 0;
}
function findMerges(survey, natures) {
  const extents = natures.map((nature) => {
    const files = new Set(survey.files.filter(inScope(globsOf(nature))));
    const signals = nature.signals.map((signal) => wordsOf(signal).join(" ") || signal);
    const commits = touching(survey.commits, (path) => files.has(path));
    return { nature, signals, files: [...files], ...byAge(survey, commits) };
  }).sort((a, b) => b.old.length - a.old.length);
  const paired = /* @__PURE__ */ new Set();
  return extents.flatMap(
    (into, i) => extents.slice(i + 1).flatMap((from) => {
      const found = paired.has(into) || paired.has(from) ? void 0 : caseFor(into, from);
      if (!found) return [];
      paired.add(into).add(from);
      const [source, target] = [from.nature, into.nature];
      const finding = {
        ...found,
        key: `merge ${[source.definition, target.definition].sort().join(" ")}`,
        apply(revision, name) {
          merge(revision, source.id, target.id);
          if (name) rename(revision, target.id, name);
        }
      };
      const lead = `Merge ${source.name} into ${target.name}`;
      return [{ id: `merge-${source.id}`, kind: "merge", nature: target.id, lead, findings: [finding] }];
    })
  );
}
export {
  findMerges
};
