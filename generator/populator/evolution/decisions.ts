import { digest, oneLine, shortHash } from '../../base/common/text.js';
import { applyEdits, insertBlock, removeBlock } from '../../base/markdown/edit.js';
import { splitLines } from '../../base/markdown/outline.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import type { StoredTaxonomy } from '../../knowledge/taxonomy/store.js';
import { baselineOf, commitsSince } from './baseline.js';
import { FEWEST_COMMITS, type Finding, type Suggestion } from './model.js';
import type { Revision } from './revision.js';

// Decisions are comments in the taxonomy, one to a line, so that a team shares them and git merges them.

type Verdict = 'Accepted' | 'Rejected';

interface Decision {
  id: string;
  /** The commit that was checked out. */
  at?: string;
  /** How many commits bore the proposal out. */
  support: number;
  /** Prints of its findings, and for a new nature some of its commits, since its drafted name may change. */
  marks: string[];
}

const LINE = /^\s*<!--\s*(Accepted|Rejected): (\S+) \((?:at=(\w+) )?commits=(\d+) of=([\w,]*)\).*-->\s*$/;
const PRINT_LENGTH = 6;
const MARKED_COMMITS = 3;
const REASON_CHARACTERS = 200;
/** The evidence has changed once it has grown by this share. */
const GROWTH = 0.5;

/** As much of a suggestion as is remembered. */
type Decided = Pick<Suggestion, 'id' | 'kind'> & { findings: Pick<Finding, 'key' | 'commits'>[] };

const printOf = ({ key }: Pick<Finding, 'key'>): string => digest(key).slice(0, PRINT_LENGTH);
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
  const { id, findings } = suggestion;
  const commits = namesNature(suggestion) ? findings.flatMap((finding) => finding.commits) : [];
  const marks = [...findings.map(printOf), ...commits.slice(0, MARKED_COMMITS).map(({ hash }) => shortHash(hash))];
  const support = Math.max(...findings.map((finding) => finding.commits.length));
  const facts = `${head ? `at=${shortHash(head)} ` : ''}commits=${support} of=${marks.join(',')}`;
  const why = oneLine(redactSecrets(reason), REASON_CHARACTERS).replace(/-{2,}/g, '-');
  const line = `<!-- ${verdict}: ${id} (${facts})${why ? ` ${why}` : ''} -->\n`;
  const follows = LINE.test(splitLines(text).at(-1)?.text ?? '') && /[\r\n]$/.test(text);
  const end = text.length;
  return applyEdits(text, [follows ? { start: end, end, text: line } : insertBlock(text, end, line)]);
}

/** Removing a nature is a verdict on its commits so far, which would else propose it straight back. */
export async function rememberRemoval(revision: Revision, id: string): Promise<void> {
  const { project, before, text } = revision;
  const baseline = await baselineOf(project, before, text);
  const fresh = (baseline && (await commitsSince(project, baseline))) || [];
  const hasRecipe = before.natures.some((nature) => nature.id === id && nature.recipe?.length);
  if (!hasRecipe && fresh.length < FEWEST_COMMITS) return;
  const membership = await loadMembership(project, before.natures);
  const commits = hasRecipe ? membership.membersOf(id) : fresh.filter((commit) => membership.ofCommit(commit) === id);
  if (commits.length < FEWEST_COMMITS) return;
  const removal: Decided = { id: `new-${id}`, kind: 'new', findings: [{ key: `new ${id}`, commits }] };
  revision.text = recordDecision(text, removal, {
    verdict: 'Rejected',
    head: (await loadHistory(project)).commits[0]?.hash,
    reason: 'removed',
  });
}

/** An acceptance is on record only so that undoing it by hand holds. Once its commits are settled it can go. */
export function forgetAcceptances(text: string): string {
  const accepted = splitLines(text).filter((line) => LINE.exec(line.text)?.[1] === 'Accepted');
  return accepted.reduceRight((edited, line) => applyEdits(edited, [removeBlock(edited, line)]), text);
}

function concerns({ id, marks }: Decision, suggestion: Suggestion, finding: Finding, ids: string[]): boolean {
  const renamedSince = !ids.some((nature) => id.endsWith(`-${nature}`));
  if (id !== suggestion.id && !renamedSince && !id.startsWith('new-')) return false;
  const shared = namesNature(suggestion) ? finding.commits.filter(({ hash }) => marks.includes(shortHash(hash))) : [];
  return marks.includes(printOf(finding)) || shared.length > MARKED_COMMITS / 2;
}

/** Leaves out what has been decided, unless enough commits have borne it out since. */
export async function withoutDecided(
  project: Project,
  { document, natures }: StoredTaxonomy,
  suggestions: Suggestion[],
): Promise<Suggestion[]> {
  const decisions = suggestions.length > 0 ? readDecisions(document.text) : [];
  const later = new Map<string | undefined, Set<string> | undefined>();
  for (const at of new Set(decisions.map((decision) => decision.at))) {
    const commits = at ? await commitsSince(project, at) : undefined;
    later.set(at, commits && new Set(commits.map(({ hash }) => hash)));
  }
  const stands = ({ at, support }: Decision, { commits }: Finding): boolean => {
    const since = later.get(at);
    const gained = since ? commits.filter(({ hash }) => since.has(hash)).length : commits.length - support;
    return gained < Math.max(FEWEST_COMMITS, support * GROWTH);
  };
  const ids = natures.map(({ id }) => id);
  return suggestions.flatMap((suggestion) => {
    const findings = suggestion.findings.filter(
      (finding) => !decisions.some((made) => concerns(made, suggestion, finding, ids) && stands(made, finding)),
    );
    return findings.length > 0 ? [{ ...suggestion, findings }] : [];
  });
}
