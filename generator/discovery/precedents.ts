import type { Commit } from '../evidence/history.js';
import { isAddition, isHousekeeping } from '../evidence/intent.js';
import { roleOf } from '../evidence/roles.js';
import { findSetbacks, isRevert } from '../evidence/setbacks.js';
import { isRelease, plainWordsOf, requestOf } from '../evidence/words.js';
import { addTo, isCode, isSchema, type Sample, sum } from './shares.js';

const COMFORTABLE_FILES = 8;
const TELLING_WORDS = 4;
const CHORE_WEIGHT = 0.2;
const ADDING_WEIGHT = 1.5;

/** The commits best worth imitating: recent, typical, small, well described, and not known to have gone wrong. */
export function bestPrecedents(members: Sample[], commits: Commit[], limit: number): Sample[] {
  const troubled = new Set(findSetbacks(commits).map(({ change }) => change.hash));
  const partsOf = ({ files }: Sample): string[] => [
    ...new Set(files.flatMap(({ path, status }) => [path, `${status} ${roleOf(path)}`])),
  ];
  const uses = new Map<string, number>();
  for (const sample of members) for (const part of partsOf(sample)) addTo(uses, part, 1 / members.length);

  const merit = (sample: Sample): number => {
    const { subject, hash } = sample.commit;
    if (troubled.has(hash) || isRevert(subject) || isRelease(subject)) return 0;
    const parts = partsOf(sample);
    const typical = sum(parts, (part) => uses.get(part) ?? 0) / Math.sqrt(parts.length);
    const size = Math.min(
      1,
      COMFORTABLE_FILES / sample.files.filter(({ path }) => roleOf(path) !== 'translation').length,
    );
    const described = Math.min(1, plainWordsOf(requestOf(subject)).length / TELLING_WORDS);
    const adds =
      isAddition(subject) ||
      /^feat/.test(subject) ||
      sample.files.some(({ path, status }) => status === 'A' && (isCode(path) || isSchema(path)));
    return (
      sample.weight *
      typical *
      size *
      described *
      (isHousekeeping(subject) ? CHORE_WEIGHT : 1) *
      (adds ? ADDING_WEIGHT : 1)
    );
  };
  const ranked = members.map((sample) => ({ sample, merit: merit(sample) })).sort((a, b) => b.merit - a.merit);
  const bySubject = new Map<string, Sample>();
  for (const { sample } of ranked) {
    if (bySubject.size === limit) break;
    const wording = plainWordsOf(sample.commit.subject).join(' ');
    if (!bySubject.has(wording)) bySubject.set(wording, sample);
  }
  return [...bySubject.values()];
}
