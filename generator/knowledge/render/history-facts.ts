import { tally } from '../../base/common/collections.js';
import { oneLine, shortHash } from '../../base/common/text.js';
import { redactSecrets } from '../../base/project/secrets.js';
import type { Membership } from '../discovery/model.js';
import { bestPrecedents } from '../discovery/precedents.js';
import { weightedMembers } from '../discovery/weighted-commits.js';
import { goesTogether } from '../evidence/co-change.js';
import type { Commit } from '../evidence/history.js';
import { isBookkeeping } from '../evidence/roles.js';
import { findSetbacks, type Precedent } from '../evidence/setbacks.js';
import type { Nature } from '../taxonomy/model.js';

/** A recipe's lines of Markdown. */
export interface Checklist {
  title: string;
  steps: string[];
}

/** How a nature's changes have been made, in the words that executors and the report print. */
export interface HistoryFacts {
  /** The files that most of its recent commits changed. */
  usualFiles: { path: string; count: number; of: number }[];
  precedents: Precedent[];
  setbacks: (Precedent & { outcome: string; remedy: string; why: string })[];
}

const RECENT_COMMITS = 20;
const MOST = { files: 4, precedents: 3, setbacks: 2, subject: 80, why: 120 };

export function checklistOf([title = '', ...steps]: string[]): Checklist {
  return { title: redactSecrets(title.replace(/ ?Counted at \w+\.?/, '')), steps: steps.map(redactSecrets) };
}

const cite = ({ hash, subject }: Precedent): Precedent => ({
  hash: shortHash(hash),
  subject: oneLine(redactSecrets(subject), MOST.subject),
});

/** A nature's Evidence is its precedents; only one that cites nothing gets them chosen. `cited` has older commits. */
export function historyFacts(
  { id, evidence }: Nature,
  membership: Membership,
  commits: Commit[],
  files: string[],
  cited: Precedent[] = [],
): HistoryFacts {
  const members = weightedMembers(id, membership, commits, files);
  const recent = members.slice(0, RECENT_COMMITS);
  const own = new Set(members.map(({ commit }) => commit.hash));
  const find = (short: string, among: Precedent[]): Precedent | undefined =>
    among.find(({ hash }) => hash.startsWith(short));
  const precedents = evidence.flatMap((short) => find(short, commits) ?? find(short, cited) ?? []);
  return {
    usualFiles: tally(recent.flatMap((commit) => commit.files.map(({ path }) => path)))
      .map(({ name, count }) => ({ path: oneLine(name), count, of: recent.length }))
      .filter((file) => goesTogether(file) && !isBookkeeping(file.path))
      .slice(0, MOST.files),
    precedents: (precedents.length > 0 ? precedents : bestPrecedents(members, commits, MOST.precedents)).map(cite),
    setbacks: findSetbacks(commits)
      .filter(({ change }) => own.has(change.hash))
      .sort((a, b) => Number(b.kind === 'revert') - Number(a.kind === 'revert'))
      .slice(0, MOST.setbacks)
      .map(({ kind, change, remedy, why }) => ({
        ...cite(change),
        outcome: kind === 'revert' ? 'reverted' : 'fixed',
        remedy: shortHash(remedy.hash),
        // A fix's subject says what was wrong; a revert's only repeats the change.
        why: oneLine(kind === 'fix' ? remedy.subject : (why ?? ''), MOST.why),
      })),
  };
}
