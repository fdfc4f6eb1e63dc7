import { addToTotal, sumOf } from '../../base/common/collections.js';
import { nameOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import { isHousekeeping } from '../evidence/intent.js';
import { type FileRole, roleOf } from '../evidence/roles.js';
import { isFix } from '../evidence/setbacks.js';
import { requestOf, wordsOf } from '../evidence/words.js';
import { baseName, ENTRY_POINT, emptyNameTest } from './names.js';
import { isFiller, keyOf } from './phrases.js';
import type { Group } from './select.js';
import { type Sample, shareOf, weightByFile } from './shares.js';

const TIDYING = /^(refactor|perf|simplif|clean|speed|optimi[sz]e)|^优化/i;
const AIMS: [string, (subject: string) => boolean][] = [
  ['Fix or extend', isFix],
  ['Tidy, speed up or extend', (subject) => TIDYING.test(subject)],
];
const COMPANIONS: [FileRole, string][] = [
  ['test', 'tests'],
  ['docs', 'docs'],
  ['translation', 'translations'],
  ['style', 'styles'],
  ['example', 'an example'],
];
const USUALLY = 0.5;
const NAMED_PARTS = 3;
/** The named parts have at least this share of the work, or naming them would mislead. */
const PARTS_SHARE = 0.3;
/** Short, and with nothing that Markdown or a skill would act on. */
const QUOTABLE = /^[\p{L}\p{N}][\p{L}\p{N} ,./'-]{9,59}$/u;

/** What the commits set out to do, by their subjects. */
export const aimOf = (members: Sample[]): string =>
  AIMS.find(([, test]) => shareOf(members, ({ commit }) => test(commit.subject)) >= USUALLY)?.[0] ?? 'Extend or fix';

/** The files and subfolders in which most of the work is done. */
export function partsOf({ seed, members }: Group, files: string[]): string {
  if (seed.by === 'file') {
    const names = [...seed.files].slice(0, NAMED_PARTS).map(nameOf);
    return ` in ${names.join(', ').replace(/, (?=[^,]*$)/, ' and ')}`;
  }
  const isEmpty = emptyNameTest(files);
  const ownNames = new Set(seed.key.split('/').map(keyOf));
  const isTelling = (name: string): boolean =>
    /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(name) &&
    !isEmpty(name) &&
    !ENTRY_POINT.test(name) &&
    !isFiller(name) &&
    !ownNames.has(keyOf(name));
  const work = [...weightByFile(members)].filter(([path]) => seed.files.has(path));
  const weights = new Map<string, number>();
  for (const [path, weight] of work) {
    const below = seed.by === 'folder' ? path.slice(seed.key.length + 1).split('/') : [path];
    const part = below.map(baseName).find(isTelling);
    if (part) addToTotal(weights, part, weight);
  }
  const parts = [...weights].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).slice(0, NAMED_PARTS);
  const isMuch = sumOf(parts, ([, weight]) => weight) >= PARTS_SHARE * sumOf(work, ([, weight]) => weight);
  return parts.length > 1 && isMuch ? ` (${parts.map(([part]) => part).join(', ')})` : '';
}

/** The supporting files that most of the commits bring along. */
export function companionsOf(members: Sample[]): string {
  const usual = COMPANIONS.filter(
    ([role]) => shareOf(members, ({ files }) => files.some(({ path }) => roleOf(path) === role)) >= USUALLY,
  );
  return usual.length > 0
    ? `, usually with ${usual
        .slice(0, 2)
        .map(([, words]) => words)
        .join(' and ')}`
    : '';
}

/** One typical change, which says more of a part of the product than its name can. It has to speak of that `topic`. */
export function exampleOf(precedents: Sample[], topic: string): string {
  const names = wordsOf(topic).filter((word) => !isFiller(word));
  const requests = precedents.map(({ commit }) => requestOf(commit.subject).replace(/\.$| \(#\d+\)$/, ''));
  const example = requests.find(
    (text) => QUOTABLE.test(text) && !isHousekeeping(text) && wordsOf(text).some((word) => names.includes(word)),
  );
  return example ? `, as in "${example}"` : '';
}
