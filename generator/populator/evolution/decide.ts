import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { oneLine, shortHash, toLf } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { readStamp } from '../../base/project/stamp.js';
import { writeDocument } from '../../base/project/write.js';
import { listGeneratedExecutors } from '../../knowledge/render/build.js';
import { renderExecutors } from '../../knowledge/render/executors.js';
import { setHeader } from '../../knowledge/taxonomy/edit-sections.js';
import { requireTaxonomy } from '../../knowledge/taxonomy/store.js';
import { type Applied, mergeExecutors, recoverKilledRevision, revise } from './apply.js';
import { BASELINE_HEADER, FROM_THE_START } from './baseline.js';
import { forgetAcceptances, recordDecision } from './decisions.js';
import type { DetailedProposal, Proposal } from './model.js';
import { toProposal } from './present.js';
import { type OpenProposals, readOpenProposals } from './propose.js';
import { recountRisks } from './recount.js';
import { Revision } from './revision.js';

export type Choice = string[] | 'all';

function chosenFrom({ suggestions }: OpenProposals, choice: Choice): DetailedProposal[] {
  if (choice === 'all') return suggestions;
  const open = suggestions.map(({ id }) => id);
  const unknown = choice.find((id) => !open.includes(id));
  if (unknown === undefined) return suggestions.filter(({ id }) => choice.includes(id));
  const remedy = open.length > 0 ? `Use one of: ${open.join(', ')}.` : 'Nothing is proposed now.';
  throw new NatureError(`There is no open proposal "${unknown}".`, remedy);
}

function applyProposals(
  revision: Revision,
  { advances, head }: OpenProposals,
  chosen: DetailedProposal[],
  name?: string,
): void {
  for (const { edits, nature } of chosen) {
    for (const edit of edits) edit.apply(revision, name);
    if (nature) revision.merging.add(nature);
  }
  if (advances && head) revision.text = setHeader(revision.text, 'As of', shortHash(head));
}

/** While other proposals are open, the commits behind them must still count as new. With none left open, the record of what was accepted can go. */
function recordAcceptance(revision: Revision, proposals: OpenProposals, chosen: DetailedProposal[]): void {
  const { advances, baseline, head, suggestions } = proposals;
  const settled = advances && chosen.length === suggestions.length;
  const since = settled ? undefined : baseline ? shortHash(baseline) : FROM_THE_START;
  if (advances) revision.text = setHeader(revision.text, BASELINE_HEADER, since);
  if (settled) revision.text = forgetAcceptances(revision.text);
  for (const suggestion of settled ? [] : chosen.filter(({ kind }) => kind === 'update' || kind === 'new')) {
    revision.text = recordDecision(revision.text, suggestion, { verdict: 'Accepted', head });
  }
}

export async function acceptProposals(
  project: Project,
  choice: Choice,
  name?: string,
): Promise<Applied & { accepted: string[] }> {
  requireTaxonomy(project);
  return withLock(project, async () => {
    await recoverKilledRevision(project);
    const proposals = await readOpenProposals(project);
    const chosen = chosenFrom(proposals, choice);
    if (name !== undefined && chosen.filter(({ kind }) => ['new', 'split', 'merge'].includes(kind)).length !== 1) {
      throw new NatureError('--name names one nature.', 'Give it with one proposal that adds, splits or merges.');
    }
    if (chosen.length === 0) return { accepted: [], written: [], removed: [], notes: [], conflicts: [] };
    const applied = await revise(project, (revision) => {
      applyProposals(revision, proposals, chosen, name && oneLine(name));
      recordAcceptance(revision, proposals, chosen);
    });
    return { accepted: chosen.map(({ id }) => id), ...applied };
  });
}

export async function rejectProposals(project: Project, choice: Choice, reason?: string): Promise<string[]> {
  requireTaxonomy(project);
  return withLock(project, async () => {
    const proposals = await readOpenProposals(project);
    const chosen = chosenFrom(proposals, choice);
    const { document } = proposals.taxonomy;
    const rejection = { verdict: 'Rejected', head: proposals.head, reason } as const;
    const text = chosen.reduce((sofar, suggestion) => recordDecision(sofar, suggestion, rejection), document.text);
    writeDocument(project.root, TAXONOMY_FILE, text, document);
    return chosen.map(({ id }) => id);
  });
}

/** The untouched executors of the natures that a proposal concerns, as they would be generated. An agent mirrors its skill. */
async function regenerated(revision: Revision, { nature }: DetailedProposal): Promise<[string, string][]> {
  const { project, taxonomy, before } = revision;
  if (listGeneratedExecutors(project.root).length === 0) return [];
  const concerned = (id: string): boolean => !nature || id === nature || !before.natures.some((old) => old.id === id);
  return (await renderExecutors(project, taxonomy))
    .filter((file) => concerned(file.nature) && file.path.endsWith('/SKILL.md'))
    .filter(({ path }) => !revision.exists(path) || readStamp(revision.read(path)?.text ?? '')?.edited === false)
    .map(({ path, body }) => [path, body]);
}

function diffOf(path: string, before: string, after: string): string {
  const [old = '', fresh = ''] = [before, after].map((text) => readStamp(text)?.body ?? toLf(text));
  const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
  return old === fresh ? '' : createTwoFilesPatch(path, path, old, fresh, undefined, undefined, options);
}

/** A proposal with what accepting it would change. Nothing is written. */
export async function previewProposal(
  project: Project,
  id: string,
): Promise<Proposal & Pick<Applied, 'conflicts' | 'notes'> & { diff: string }> {
  const proposals = await readOpenProposals(project);
  const [suggestion] = chosenFrom(proposals, [id]) as [DetailedProposal];
  const revision = new Revision(project, proposals.taxonomy.document.text);
  applyProposals(revision, proposals, [suggestion]);
  await recountRisks(revision);
  await mergeExecutors(revision);
  const texts = new Map([
    [TAXONOMY_FILE, revision.text],
    ...[...revision.files.keys(), ...revision.vacated].map((path) => [path, revision.read(path)?.text ?? ''] as const),
    ...(await regenerated(revision, suggestion)),
  ]);
  const diff = [...texts].map(([path, text]) => diffOf(path, readDocument(project.root, path)?.text ?? '', text));
  return { ...toProposal(suggestion), diff: diff.join(''), conflicts: revision.conflicts, notes: revision.notes };
}
