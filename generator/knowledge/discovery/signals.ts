import { addToGroup, unique } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { compareText } from '../../base/common/text.js';
import { isTest } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';
import type { Group } from './order.js';
import { keyOf, type Phrasebook } from './phrases.js';
import { FEWEST_COMMITS, mainRoleOf, recursAmong, type WeightedCommit, weightOf } from './weighted-commits.js';

const MOST_SIGNALS = 7;
/** The share of the subjects with a phrase that must be of the nature. */
const PRECISION = { suggested: 0.25, mined: 0.7 };
/** A mined phrase is in at least this share of the nature's commits. */
const LEAST_SHARE = 0.02;
const NOT_LATIN = /[^\p{sc=Latin}\p{sc=Common}]/u;

/**
 * The names that recur in a nature's subjects and seldom elsewhere, best first. A name is part of its files' paths or
 * is written with inner capitals; any other word, however typical of those subjects, is not one that people ask with.
 */
function namesUsedBy({ nature, members }: Group, book: Phrasebook): string[] {
  const uses = new Map<string, WeightedCommit[]>();
  for (const member of members) for (const key of book.keysOf(member)) addToGroup(uses, key, member);
  const isOwn = inScope(nature.paths);
  const paths = unique(members.flatMap(({ files }) => files.map(({ path }) => path))).filter(
    (path) => isOwn(path) && !isTest(path),
  );
  const segments = unique(paths.flatMap((path) => path.replace(/\.\w+$/, '').split('/'))).map((name) =>
    wordsOf(name).join(' '),
  );
  const [whole, joined] = [new Set(segments), ` ${segments.join(' / ')} `];
  const all = members.map(({ commit }) => commit);
  return [...uses]
    .filter(
      ([key, own]) =>
        own.length >= Math.max(FEWEST_COMMITS, LEAST_SHARE * members.length, PRECISION.mined * book.usesOf(key)),
    )
    .map(([key, own]) => ({ key, own, text: book.spellingOf(key) ?? key }))
    .filter(
      ({ key, text }) =>
        whole.has(key) ||
        (key.includes(' ') && joined.includes(` ${key} `)) ||
        /^\S+\p{Lu}\S*$/u.test(text) ||
        NOT_LATIN.test(text),
    )
    .filter(
      ({ own, text }) =>
        !/^\w\w$/.test(text) &&
        recursAmong(
          own.map(({ commit }) => commit),
          all,
        ),
    )
    .sort((a, b) => weightOf(b.own) - weightOf(a.own) || compareText(a.text, b.text))
    .map(({ text }) => text);
}

/** Whether history leaves room for a phrase to mean this nature. A word of another script needs a project that uses it. */
function isPlausible(phrase: string, members: Set<WeightedCommit>, book: Phrasebook): boolean {
  const uses = book.saying(phrase);
  const own = uses.filter((commit) => members.has(commit)).length;
  return uses.length < FEWEST_COMMITS ? !NOT_LATIN.test(phrase) || own > 0 : own >= uses.length * PRECISION.suggested;
}

/** Each group's signals: those of its outline that history allows, then the project's own names. No two natures share one. */
export function chooseSignals(groups: Group[], book: Phrasebook, existing: Nature[]): string[][] {
  const taken = new Set(existing.flatMap(({ signals }) => signals.map(keyOf)));
  const take = (phrases: string[], own: string[]): string[] => {
    const chosen = [...own];
    for (const phrase of phrases) {
      if (chosen.length >= MOST_SIGNALS || !keyOf(phrase) || taken.has(keyOf(phrase))) continue;
      taken.add(keyOf(phrase));
      chosen.push(phrase);
    }
    return chosen;
  };
  // The words of an operation's own name always mean it. An area's name is only that of a folder, and may be the project's.
  const named = groups.map(({ nature: { name, signals, category } }) =>
    take(
      signals.filter((phrase) => category !== 'Areas' && ` ${keyOf(name)} `.includes(` ${keyOf(phrase)} `)),
      [],
    ),
  );
  const suggested = groups.map(({ nature: { signals, paths }, members }, i) => {
    const own = new Set(members);
    // A nature without paths is defined by its signals.
    const isCertain = (phrase: string): boolean =>
      (paths.length === 0 || /^(add|new) /.test(phrase)) && !NOT_LATIN.test(phrase);
    return take(
      signals.filter((phrase) => isCertain(phrase) || isPlausible(phrase, own, book)),
      named[i] ?? [],
    );
  });
  // A signal of a nature without paths would claim commits for it, and so change what was counted. And people
  // ask for a change to docs or translations by that word, whatever the files are called.
  return groups.map((group, i) =>
    take(
      group.nature.paths.length > 0 && mainRoleOf(group.members) === 'source' ? namesUsedBy(group, book) : [],
      suggested[i] ?? [],
    ),
  );
}
