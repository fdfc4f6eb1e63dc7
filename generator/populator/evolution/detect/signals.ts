import { addToGroup } from '../../../base/common/collections.js';
import { compareText } from '../../../base/common/text.js';
import { phrasebookOf } from '../../../knowledge/discovery/phrases.js';
import { weighCommits } from '../../../knowledge/discovery/weighted-commits.js';
import type { Commit } from '../../../knowledge/evidence/history.js';
import { wordsOf } from '../../../knowledge/evidence/words.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { byAge, FEWEST_COMMITS, type ProjectState, type ProposedEdit, recurs } from '../model.js';
import { extend } from '../operations.js';

const MOST_SIGNALS = 3;
/** Of all subjects that hold the words, at least this share is of the nature. */
const PRECISION = 0.8;
/** The words recur in at least this share of the nature's new commits. */
const SMALLEST_SHARE = 0.05;

/** Words that the nature's new commits keep using, that were rarer before, and that its signals would miss. */
export function findSignals(state: ProjectState, nature: Nature): ProposedEdit[] {
  const samples = weighCommits(state.commits, state.files);
  const book = phrasebookOf(samples);
  const known = state.natures.flatMap(({ signals }) => signals.map(wordsOf)).filter((words) => words.length > 0);
  const holds = (words: string[], signal: string[]): boolean => signal.every((word) => words.includes(word));
  const own = nature.signals.map(wordsOf).filter((words) => words.length > 0);
  const members = byAge(state, state.membership.membersOf(nature.id));
  const fresh = new Set(members.fresh);

  const uses = new Map<string, Commit[]>();
  for (const sample of samples.filter(({ commit }) => state.membership.ofCommit(commit) === nature.id)) {
    for (const key of book.keysOf(sample)) addToGroup(uses, key, sample.commit);
  }
  const candidates = [...uses]
    .filter(([key, all]) => all.length >= FEWEST_COMMITS && all.length >= book.usesOf(key) * PRECISION)
    .filter(([key]) => !known.some((signal) => holds(key.split(' '), signal)))
    .map(([key, all]) => ({ key, all, commits: all.filter((commit) => fresh.has(commit)) }))
    .filter(({ all, commits }) => commits.length * 2 >= all.length && recurs(state, commits))
    .sort((a, b) => b.commits.length - a.commits.length || b.key.length - a.key.length || compareText(a.key, b.key));

  const edits: ProposedEdit[] = [];
  const caught = new Set(members.fresh.filter(({ subject }) => own.some((signal) => holds(wordsOf(subject), signal))));
  for (const { key, all, commits } of candidates) {
    const missed = commits.filter((commit) => !caught.has(commit));
    if (missed.length < Math.max(FEWEST_COMMITS, fresh.size * SMALLEST_SHARE)) continue;
    for (const commit of commits) caught.add(commit);
    const signal = book.spellingOf(key) ?? key;
    edits.push({
      key: `signal ${key}`,
      label: `"${signal}"`,
      reason: `"${signal}" is in ${commits.length} of its ${fresh.size} new commits; ${all.length} of the ${book.usesOf(key)} subjects that ever had it are of this nature.`,
      commits: [...new Set([...missed, ...commits])],
      apply: (revision) => extend(revision, nature.id, 'signals', [signal]),
    });
  }
  return edits.slice(0, MOST_SIGNALS);
}
