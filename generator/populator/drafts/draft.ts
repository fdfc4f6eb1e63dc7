import { inScope } from '../../base/common/globs.js';
import { agentPath, fieldGuidePath, skillPath } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { readStamp } from '../../base/project/stamp.js';
import { termsOf } from '../../identifier/routing/signals.js';
import { changedFiles } from '../../knowledge/discovery/changed-files.js';
import { discoverNatures } from '../../knowledge/discovery/discover.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { fitMembership } from '../../knowledge/discovery/membership.js';
import type { Candidate, Membership } from '../../knowledge/discovery/model.js';
import { riskOf } from '../../knowledge/discovery/risk.js';
import { weightedMembers } from '../../knowledge/discovery/weighted-commits.js';
import { collectEvidence, type Evidence } from '../../knowledge/evidence/collect.js';
import { fittingChecks } from '../../knowledge/evidence/fitting-checks.js';
import { howToFor, linkTo } from '../../knowledge/evidence/how-tos.js';
import type { ProjectSkill } from '../../knowledge/evidence/skills.js';
import { loadLearnedRecipes } from '../../knowledge/recipes/load.js';
import { freeExecutorName } from '../../knowledge/render/names.js';
import { highestRisk, type Nature } from '../../knowledge/taxonomy/model.js';
import { type Lessons, lessonsOf } from './lessons.js';
import { linkSkills } from './relevance.js';
import { naturesWithoutHistory } from './without-history.js';

/** A candidate that is ready for the taxonomy: it has its checks, its executor and its field guide's content. */
export interface Draft extends Candidate, Lessons {
  /** The project's own skill that was made its executor. */
  linked?: ProjectSkill;
}

/** With fewer natures than this from history, the other sources may add theirs. */
const WANTED_NATURES = 5;
const MOST_NATURES = 12;

/** Adds the natures that need no history, unless one of the others already has their name, main signal or files. */
function withOtherSources(found: Candidate[], evidence: Evidence): Candidate[] {
  const all = [...found];
  const keyOf = (signal: string): string => termsOf(signal).join(' ');
  for (const nature of found.length < WANTED_NATURES ? naturesWithoutHistory(evidence) : []) {
    const taken = new Set(all.flatMap((known) => known.nature.signals.map(keyOf)));
    const own = evidence.files.filter(inScope([...nature.paths, ...nature.adds]));
    const covered = found.some(
      (known) => known.commits > 0 && own.some(inScope([...known.nature.paths, ...known.nature.adds])),
    );
    const signals = nature.signals.filter((signal) => !taken.has(keyOf(signal)));
    const repeats = all.some((known) => known.nature.id === nature.id) || (own.length === 0 && signals.length === 0);
    if (!covered && !repeats) all.push({ nature: { ...nature, signals }, commits: 0, share: 0 });
  }
  return all.slice(0, Math.max(MOST_NATURES, found.length));
}

/** An executor that an interrupted run left for this nature is taken up again, and is no rival for its name. */
function executorName(project: Project, id: string): string {
  const isOurs = (path: string): boolean => readStamp(readSource(project.root, path).text ?? '')?.nature === id;
  const earlier = [id, `${id}-change`].find((name) => isOurs(skillPath(name)) || isOurs(agentPath(name)));
  return earlier ?? freeExecutorName(project, id);
}

/** Signals and cited commits settle a few more ties than paths alone did, so the finished nature is counted again. */
function recounted(candidate: Candidate, membership: Membership, { history, files }: Evidence): Candidate {
  const { nature } = candidate;
  const members = weightedMembers(nature.id, membership, history.commits, files);
  if (members.length === 0) return candidate;
  const { risk, riskReason } = riskOf(members, history.commits);
  // A commit or two do not make safe what was judged by its files.
  const level = candidate.commits > 0 ? risk : highestRisk([risk, nature.risk]);
  return { ...candidate, nature: { ...nature, risk: level, riskReason }, commits: members.length };
}

/** The natures that the evidence suggests. With `existing`, only the new kinds in the history that those do not cover. */
export async function draftNatures(project: Project, existing?: Nature[]): Promise<Draft[]> {
  const evidence = await collectEvidence(project);
  const { files, history, checks } = evidence;
  const recipes = await loadLearnedRecipes(project);
  const found = discoverNatures({ commits: history.commits, files, recipes, howTos: evidence.howTos, existing });
  const candidates = existing ? found : withOtherSources(found, evidence);
  if (candidates.length === 0) return [];

  const natures = candidates.map(({ nature }) => nature);
  // Natures that are only proposed must not displace the taxonomy's in the cache.
  const membership = existing
    ? fitMembership([...existing, ...natures], history.commits, files)
    : await loadMembership(project, natures);
  const unlinked = evidence.skills.filter(({ name }) => !existing?.some(({ executor }) => executor === name));
  const links = linkSkills(natures, unlinked);
  return candidates.map((outline) => {
    const candidate = recounted(outline, membership, evidence);
    const linked = links.get(candidate.nature.id);
    const executor = linked?.name ?? executorName(project, candidate.nature.id);
    const howTo = howToFor(candidate.nature, evidence.howTos);
    const lessons = lessonsOf(candidate.nature, membership, evidence, howTo);
    const nature = {
      ...candidate.nature,
      executor,
      howTo: howTo && linkTo(howTo),
      verify: fittingChecks(checks, changedFiles(candidate.nature, membership, files), files),
      fieldGuide: lessons.gotchas.length + lessons.reverts.length > 0 ? fieldGuidePath(executor) : undefined,
    };
    return { ...candidate, ...lessons, nature, linked };
  });
}
