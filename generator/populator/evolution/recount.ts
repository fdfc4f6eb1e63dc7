import { listFiles } from '../../base/git/files.js';
import { gitState } from '../../base/git/state.js';
import type { Project } from '../../base/project/root.js';
import { loadAsOf } from '../../knowledge/discovery/load.js';
import { isCommitCount, reasonsOf, recountedReason, riskOf } from '../../knowledge/discovery/risk.js';
import { weightedMembers } from '../../knowledge/discovery/weighted-commits.js';
import type { Nature, Risk, Taxonomy } from '../../knowledge/taxonomy/model.js';
import type { DetailedProposal } from './model.js';
import type { Revision } from './revision.js';

/** The fields that decide which commits are a nature's. */
const selectorsOf = ({ paths, adds, signals, evidence, recipe }: Nature): string =>
  JSON.stringify([paths, adds, signals, evidence, recipe]);

/** The natures whose Risk gives other counts than their commits do. Those in `exact` get no tolerance. */
async function outdatedCounts(
  project: Project,
  taxonomy: Taxonomy,
  exact: string[] = [],
): Promise<{ nature: Nature; riskReason: string; level?: Risk }[]> {
  const counted = taxonomy.natures.filter((nature) => reasonsOf(nature).some(isCommitCount));
  const git = await gitState(project);
  // Without the whole history, a new count would be the wrong one.
  if (counted.length === 0 || !git.usable || (git.shallow && exact.length === 0)) return [];
  const [{ commits, membership }, files] = await Promise.all([loadAsOf(project, taxonomy), listFiles(project)]);
  return counted.flatMap((nature) => {
    if (git.shallow && !exact.includes(nature.id)) return [];
    const members = weightedMembers(nature.id, membership, commits, files);
    const riskReason = recountedReason(nature, members, commits, exact.includes(nature.id));
    const level = members.length > 0 ? riskOf(members, commits).risk : undefined;
    return riskReason === nature.riskReason ? [] : [{ nature, riskReason, level }];
  });
}

/** Counts again after an edit that moves commits between natures. The level stays, and so do the user's words. */
export async function recountRisks(revision: Revision): Promise<void> {
  const { project, before, taxonomy, regrouped, notes } = revision;
  const known = before.natures.map(selectorsOf);
  const edited = taxonomy.natures.filter((nature) => !known.includes(selectorsOf(nature))).map(({ id }) => id);
  const exact = [...edited, ...[...regrouped].map((id) => revision.idNow(id))];
  if (exact.length === 0 && known.length === taxonomy.natures.length && before.asOf === taxonomy.asOf) return;
  for (const { nature, riskReason, level } of await outdatedCounts(project, taxonomy, exact)) {
    revision.set({ ...nature, riskReason });
    if (!level || level === nature.risk || !exact.includes(nature.id)) continue;
    notes.push(
      `The risk of ${nature.id} stays ${nature.risk}; its commits alone suggest ${level}. \`nature taxonomy edit ${nature.id} --risk LEVEL\` changes it.`,
    );
  }
}

/** One proposal for all the counts that an edit by hand has left behind. */
export async function findOutdatedCounts(project: Project, taxonomy: Taxonomy): Promise<DetailedProposal[]> {
  const edits = (await outdatedCounts(project, taxonomy)).map(({ nature, riskReason }) => ({
    key: `count ${nature.definition} ${nature.riskReason}`,
    label: nature.name,
    reason: `${nature.name} now has other commits than its Risk says: ${riskReason || 'it has none'}.`,
    commits: [],
    apply: (revision: Revision) => void revision.regrouped.add(nature.id),
  }));
  return edits.length > 0 ? [{ id: 'risk-counts', kind: 'update', lead: 'Count the commits again', edits }] : [];
}
