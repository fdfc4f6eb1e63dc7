import { addToTotal, sumOf } from '../../base/common/collections.js';
import type { Commit } from '../evidence/history.js';
import { isAddition, isHousekeeping, subjectWords } from '../evidence/intent.js';
import { isCode, roleOf } from '../evidence/roles.js';
import { findSetbacks, isRevert } from '../evidence/setbacks.js';
import { plainWordsOf, requestOf } from '../evidence/words.js';
import { exemplaryTest } from './bearing.js';
import { isFiller } from './phrases.js';
import { isSchema, type Sample } from './shares.js';

/** Older commits are too faint to win. */
const CONSIDERED = 150;
/** A commit is too large to imitate from this many files, or this many times those of the usual one. */
const COMFORTABLE = { files: 4, timesUsual: 2 };
const TELLING_WORDS = 3;
const WORDLESS = 0.3;
const HOUSEKEEPING_WEIGHT = 0.2;
const ADDING_WEIGHT = 1.5;

const partsOf = ({ files }: Sample): Set<string> =>
  new Set(files.flatMap(({ path, status }) => [path, `${status} ${roleOf(path)}`]));

const sizeOf = ({ files }: Sample): number => files.filter(({ path }) => roleOf(path) !== 'translation').length;

/** A commit that adds something shows the whole recipe; one that tidies shows none of it. */
function instructivenessOf({ commit: { subject }, files }: Sample): number {
  if (isHousekeeping(subject)) return HOUSEKEEPING_WEIGHT;
  const addsFile = files.some(({ path, status }) => status === 'A' && (isCode(path) || isSchema(path)));
  return addsFile || isAddition(subject) || subject.startsWith('feat') ? ADDING_WEIGHT : 1;
}

/** The commits best worth imitating: recent, typical, small, well described, and not known to have gone wrong. */
export function bestPrecedents(members: Sample[], commits: Commit[], limit: number): Sample[] {
  const troubled = new Set(findSetbacks(commits).map(({ change }) => change.hash));
  const recent = members.slice(0, CONSIDERED).map((sample) => ({ sample, parts: partsOf(sample) }));
  const uses = new Map<string, number>();
  for (const { parts } of recent) for (const part of parts) addToTotal(uses, part, 1);
  const usualSize = recent.map(({ sample }) => sizeOf(sample)).sort((a, b) => a - b)[recent.length >> 1] ?? 0;
  const comfortable = Math.max(COMFORTABLE.files, COMFORTABLE.timesUsual * usualSize);

  const ranked = recent
    .filter(({ sample: { commit } }) => !troubled.has(commit.hash) && !isRevert(commit.subject))
    .map(({ sample, parts }) => {
      const typical = sumOf(parts, (part) => uses.get(part) ?? 0) / Math.sqrt(parts.size);
      const small = Math.min(1, comfortable / sizeOf(sample)) ** 2;
      const telling = plainWordsOf(requestOf(sample.commit.subject)).filter((word) => !isFiller(word));
      const described = Math.min(1, Math.max(telling.length, WORDLESS) / TELLING_WORDS);
      return { sample, merit: sample.weight * typical * small * described * instructivenessOf(sample) };
    })
    .sort((a, b) => b.merit - a.merit)
    .map(({ sample }) => sample);
  const wordings = ranked.map(({ commit }) => subjectWords(commit).join(' '));
  const distinct = ranked.filter((_, i) => wordings.indexOf(wordings[i] ?? '') === i);
  // Where every subject reads the same, several of them still beat one.
  const varied = [...distinct, ...ranked];
  return [...new Set([...varied.filter(exemplaryTest(members)), ...varied])].slice(0, limit);
}
