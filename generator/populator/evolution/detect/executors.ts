import { counted } from '../../../base/common/text.js';
import { productVersion } from '../../../base/project/installation.js';
import type { Project } from '../../../base/project/root.js';
import type { Commit } from '../../../knowledge/evidence/history.js';
import { buildExecutors, listGeneratedExecutors } from '../../../knowledge/render/build.js';
import { formatNature } from '../../../knowledge/taxonomy/format.js';
import type { Taxonomy } from '../../../knowledge/taxonomy/model.js';
import type { DetailedProposal, ProjectState, ProposedEdit } from '../model.js';

/**
 * An update for each edited executor that differs from what would be generated, and one for all the untouched ones
 * when they have `unread` commits. `taxonomy` is as of the commit that accepting would bring them to.
 */
export async function findExecutorUpdates(
  project: Project,
  taxonomy: Taxonomy,
  { membership }: ProjectState,
  unread: Commit[],
): Promise<DetailedProposal[]> {
  const generated = listGeneratedExecutors(project.root);
  if (!generated.some(({ edited }) => edited || unread.length > 0)) return [];
  const { kept, written } = await buildExecutors(project, taxonomy, { check: true });
  const outdated = generated.filter((file) => kept.some(({ path, outdated }) => outdated && path === file.path));

  const edited = taxonomy.natures.flatMap((nature): DetailedProposal[] => {
    const paths = outdated.filter((file) => file.nature === nature.id).map(({ path }) => path);
    if (paths.length === 0) return [];
    const edit: ProposedEdit = {
      key: `executor ${productVersion()} ${formatNature(nature, [])}`,
      label: 'merge what is generated now with your edits',
      reason: `Edited, and older than the taxonomy or the history: ${paths.join(', ')}.`,
      commits: unread.filter((commit) => membership.ofCommit(commit) === nature.id),
      apply: (revision) => void revision.merging.add(nature.id),
    };
    const lead = `Update the executor of ${nature.name}`;
    return [{ id: `executor-${nature.id}`, kind: 'executor', nature: nature.id, lead, edits: [edit] }];
  });

  const stale = new Set(generated.filter(({ path }) => written.includes(path)).map(({ nature }) => nature));
  const commits = unread.filter((commit) => stale.has(membership.ofCommit(commit) ?? ''));
  if (commits.length === 0) return edited;
  const refresh: ProposedEdit = {
    key: 'recipes',
    label: `${counted(commits.length, 'new commit')} for the usual files and counts of ${counted(stale.size, 'executor')}`,
    reason: 'Executors hold the history up to the taxonomy’s “As of” commit. Accepting any proposal moves that on.',
    commits,
    apply() {
      // Moving `As of`, which every acceptance does, is all that it takes.
    },
  };
  return [...edited, { id: 'recipes', kind: 'executor', lead: 'Refresh the executors', edits: [refresh] }];
}
