import { gitState } from "../git/state.js";
import { draftNatures } from "../populate/draft.js";
import { readSource } from "../project/read.js";
import { requireTaxonomy } from "../taxonomy/store.js";
import { baselineOf, commitsSince } from "./baseline.js";
import { withoutDecided } from "./decisions.js";
import { findExecutorUpdates } from "./detect/executors.js";
import { findMoves, findRetirement } from "./detect/gone.js";
import { findGotchas } from "./detect/gotchas.js";
import { findMerges } from "./detect/merges.js";
import { findNewNatures } from "./detect/new-natures.js";
import { findPaths } from "./detect/paths.js";
import { findRisk } from "./detect/risk.js";
import { findSignals } from "./detect/signals.js";
import { findSplit } from "./detect/splits.js";
import { FEWEST_COMMITS, KINDS } from "./model.js";
import { toProposal } from "./present.js";
import { readNewWarnings, surveyOf } from "./survey.js";
const COMMITS_FOR_A_REFRESH = 25;
function updateOf({ id, name }, aspect, findings) {
  return findings.length > 0 ? [{ id: `${aspect}-${id}`, kind: "update", nature: id, lead: `${name}, ${aspect}`, findings }] : [];
}
async function findTaxonomyChanges(project, survey, baseline) {
  const warnings = await readNewWarnings(project, survey, baseline);
  const guideOf = ({ fieldGuide }) => fieldGuide && readSource(project.root, fieldGuide).text || "";
  const perNature = survey.natures.flatMap((nature) => {
    const dead = survey.dead.get(nature.id) ?? [];
    const retirement = findRetirement(nature, dead, survey.files);
    if (retirement) return [retirement];
    return [
      ...updateOf(nature, "signals", findSignals(survey, nature)),
      ...updateOf(nature, "paths", [...findMoves(nature, dead), ...findPaths(survey, nature)]),
      ...updateOf(nature, "risk", findRisk(survey, nature)),
      ...updateOf(nature, "gotchas", findGotchas(survey, nature, warnings, guideOf(nature))),
      ...findSplit(survey, nature)
    ];
  });
  const whole = survey.natures.filter(
    ({ id }) => !perNature.some(({ kind, nature }) => kind !== "update" && nature === id)
  );
  const drafts = survey.fresh.length >= FEWEST_COMMITS ? await draftNatures(project, survey.natures) : [];
  return [...perNature, ...findNewNatures(survey, drafts), ...findMerges(survey, whole)];
}
async function readAgenda(project) {
  const taxonomy = requireTaxonomy(project);
  const state = await gitState(project);
  const head = state.usable ? state.head : void 0;
  const baseline = await baselineOf(project, taxonomy, taxonomy.document.text);
  const survey = await surveyOf(project, taxonomy, baseline);
  const changes = await findTaxonomyChanges(project, survey, baseline);
  const unread = taxonomy.asOf && await commitsSince(project, taxonomy.asOf) || [];
  const borneOut = changes.some(({ findings }) => findings.some(({ commits }) => commits.length > 0));
  const advances = borneOut || unread.length >= COMMITS_FOR_A_REFRESH;
  const rendered = advances ? { ...taxonomy, asOf: head } : taxonomy;
  const refreshing = unread.length >= COMMITS_FOR_A_REFRESH ? unread : [];
  const executors = await findExecutorUpdates(project, rendered, survey, refreshing);
  const found = [...changes, ...executors].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  return { taxonomy, suggestions: await withoutDecided(project, taxonomy, found), head, baseline, advances };
}
async function listProposals(project) {
  return (await readAgenda(project)).suggestions.map(toProposal);
}
export {
  listProposals,
  readAgenda
};
