import { unique } from '../../base/common/collections.js';
import { listFiles } from '../../base/git/files.js';
import { resolveCommits } from '../../base/git/state.js';
import { describeCommits } from '../../knowledge/discovery/describe.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import { isCommitCount, reasonsOf } from './fields.js';
import type { Revision } from './revision.js';

/** Counts the commits of merged and split natures again. The level stays, and so do the user's words. */
export async function recountRisks(revision: Revision): Promise<void> {
  if (revision.regrouped.size === 0) return;
  const { project, taxonomy } = revision;
  const ids = [...revision.regrouped].map((id) => revision.idNow(id));
  const outdated = taxonomy.natures.filter(
    (nature) => ids.includes(nature.id) && reasonsOf(nature).some(isCommitCount),
  );
  if (outdated.length === 0) return;
  const [asOf] = (await resolveCommits(project, [taxonomy.asOf ?? ''])).values();
  const [{ commits }, files] = await Promise.all([loadHistory(project, asOf), listFiles(project)]);
  const membership = await loadMembership(project, taxonomy.natures, asOf);
  for (const nature of outdated) {
    const members = membership.membersOf(nature.id);
    const counted = members.length > 0 ? describeCommits(members, commits, files) : undefined;
    const counts = counted ? reasonsOf(counted).filter(isCommitCount) : [];
    const others = reasonsOf(nature).filter((part) => !isCommitCount(part));
    revision.set({ ...nature, riskReason: unique([...counts, ...others]).join('; ') });
    if (counted && counted.risk !== nature.risk) {
      revision.notes.push(
        `The risk of ${nature.id} stays ${nature.risk}; its commits alone suggest ${counted.risk}. \`nature taxonomy edit ${nature.id} --risk LEVEL\` changes it.`,
      );
    }
  }
}
