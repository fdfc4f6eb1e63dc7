import { digest, oneLine, shortHash } from '../../base/common/text.js';
import { applyEdits, insertBlock, removeBlock } from '../../base/markdown/edit.js';
import { splitLines } from '../../base/markdown/outline.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import type { StoredTaxonomy } from '../../knowledge/taxonomy/store.js';
import { baselineOf, commitsSince } from './baseline.js';
import { type DetailedProposal, FEWEST_COMMITS, type ProposedEdit } from './model.js';
import type { Revision } from './revision.js';

// Decisions are comments in the taxonomy, one to a line, so that a team shares them and git merges them.

type Verdict = 'Accepted' | 'Rejected';

interface Decision {
  id: string;
  /** The commit that was checked out. */
  at?: string;
  /** How many commits were evidence for the proposal. */
  support: number;
  /** Short hashes of its edits, and for a new nature some of its commits, since its drafted name may change. */
  marks: string[];
}

const LINE = /^\s*<!--\s*(Accepted|Rejected): (\S+) \((?:at=(\w+) )?commits=(\d+) of=([\w,]*)\).*-->\s*$/;
const PRINT_LENGTH = 6;
const MARKED_COMMITS = 3;
const REASON_CHARACTERS = 200;
/** The evidence has changed once it has grown by this share. */
const GROWTH = 0.5;

/** As much of a suggestion as is remembered. */
type Decided = Pick<DetailedProposal, 'id' | 'kind'> & { edits: Pick<ProposedEdit, 'key' | 'commits'>[] };

const printOf = ({ key }: Pick<ProposedEdit, 'key'>): string => digest(key).slice(0, PRINT_LENGTH);
const namesNature = ({ kind }: Decided): boolean => kind === 'new' || kind === 'split';

function readDecisions(text: string): Decision[] {
  return splitLines(text).flatMap((line) => {
    const [, , id, at, support, marks = ''] = LINE.exec(line.text) ?? [];
    return id ? [{ id, at, support: Number(support), marks: marks.split(',') }] : [];
  });
}

export function recordDecision(
  text: string,
  suggestion: Decided,
  { verdict, head, reason = '' }: { verdict: Verdict; head?: string; reason?: string },
): string {
  const { id, edits } = suggestion;
  const commits = namesNature(suggestion) ? edits.flatMap((edit) => edit.commits) : [];
  const marks = [...edits.map(printOf), ...commits.slice(0, MARKED_COMMITS).map(({ hash }) => shortHash(hash))];
  const support = Math.max(...edits.map((edit) => edit.commits.length));
  const facts = `${head ? `at=${shortHash(head)} ` : ''}commits=${support} of=${marks.join(',')}`;
  const why = oneLine(redactSecrets(reason), REASON_CHARACTERS).replace(/-{2,}/g, '-');
  const line = `<!-- ${verdict}: ${id} (${facts})${why ? ` ${why}` : ''} -->\n`;
  const follows = LINE.test(splitLines(text).at(-1)?.text ?? '') && /[\r\n]$/.test(text);
  const end = text.length;
  return applyEdits(text, [follows ? { start: end, end, text: line } : insertBlock(text, end, line)]);
}

/** Records a removed nature as rejected, since the commits that it had would otherwise propose it again at once. */
export async function rememberRemoval(revision: Revision, id: string): Promise<void> {
  const { project, before, text } = revision;
  const baseline = await baselineOf(project, before, text);
  const fresh = (baseline && (await commitsSince(project, baseline))) || [];
  const hasRecipe = before.natures.some((nature) => nature.id === id && nature.recipe?.length);
  if (!hasRecipe && fresh.length < FEWEST_COMMITS) return;
  const membership = await loadMembership(project, before.natures);
  const commits = hasRecipe ? membership.membersOf(id) : fresh.filter((commit) => membership.ofCommit(commit) === id);
  if (commits.length < FEWEST_COMMITS) return;
  const removal: Decided = { id: `new-${id}`, kind: 'new', edits: [{ key: `new ${id}`, commits }] };
  revision.text = recordDecision(text, removal, {
    verdict: 'Rejected',
    head: (await loadHistory(project)).commits[0]?.hash,
    reason: 'removed',
  });
}

/** A gotcha that came from a document or a revert would be proposed again once it is gone from the field guide. */
export function rememberRemovedGotcha(revision: Revision, id: string, entry: string): void {
  if (!/\(`[^`]+:\d+`\)$|was reverted in [0-9a-f]{7}/.test(entry)) return;
  const removal: Decided = { id: `gotchas-${id}`, kind: 'update', edits: [{ key: `entry ${entry}`, commits: [] }] };
  revision.text = recordDecision(revision.text, removal, { verdict: 'Rejected', reason: 'removed' });
}

/** An acceptance is on record only so that undoing it by hand holds. Once its commits are settled it can go. */
export function forgetAcceptances(text: string): string {
  const accepted = splitLines(text).filter((line) => LINE.exec(line.text)?.[1] === 'Accepted');
  return accepted.reduceRight((edited, line) => applyEdits(edited, [removeBlock(edited, line)]), text);
}

function concerns({ id, marks }: Decision, suggestion: DetailedProposal, edit: ProposedEdit, ids: string[]): boolean {
  const renamedSince = !ids.some((nature) => id.endsWith(`-${nature}`));
  if (id !== suggestion.id && !renamedSince && !id.startsWith('new-')) return false;
  const shared = namesNature(suggestion) ? edit.commits.filter(({ hash }) => marks.includes(shortHash(hash))) : [];
  const keys = [edit.key, `entry ${edit.reason}`];
  return keys.some((key) => marks.includes(printOf({ key }))) || shared.length > MARKED_COMMITS / 2;
}

/** Leaves out what has been decided, unless enough new commits have become evidence for it. */
export async function withoutDecided(
  project: Project,
  { document, natures }: StoredTaxonomy,
  suggestions: DetailedProposal[],
): Promise<DetailedProposal[]> {
  const decisions = suggestions.length > 0 ? readDecisions(document.text) : [];
  const later = new Map<string | undefined, Set<string> | undefined>();
  for (const at of new Set(decisions.map((decision) => decision.at))) {
    const commits = at ? await commitsSince(project, at) : undefined;
    later.set(at, commits && new Set(commits.map(({ hash }) => hash)));
  }
  const stands = ({ at, support }: Decision, { commits }: ProposedEdit): boolean => {
    const since = later.get(at);
    const gained = since ? commits.filter(({ hash }) => since.has(hash)).length : commits.length - support;
    return gained < Math.max(FEWEST_COMMITS, support * GROWTH);
  };
  const ids = natures.map(({ id }) => id);
  return suggestions.flatMap((suggestion) => {
    const edits = suggestion.edits.filter(
      (edit) => !decisions.some((made) => concerns(made, suggestion, edit, ids) && stands(made, edit)),
    );
    return edits.length > 0 ? [{ ...suggestion, edits }] : [];
  });
}
