import { isFix } from '../evidence/setbacks.js';
import { plainWordsOf, requestOf, stem } from '../evidence/words.js';
import type { Kind } from './kinds.js';
import type { Phrasebook } from './phrases.js';
import { baseName, isEmptyName } from './seeds.js';
import type { Group } from './select.js';
import { addTo, type Sample, weightOf } from './shares.js';

const ADDITION = /^(add(s|ed|ing)?|new|support|implement|introduce)\b|^(新增|添加|增加)/i;
/** A name that needs its folder's beside it: the rules of what? */
const NEEDS_CONTEXT =
  /^(rules?|types?|utils?|helpers?|core|constants?|defs|handlers?|parsers?|services?|views?|models?|api|config|options?|functions?|outputs?|tools?)$/;
const MOSTLY = 0.6;
const MOST_WORDS = 4;

const singular = (word: string): string =>
  /(ss|us|is|ics|js|ls|ns|ws|ks|ps)$/.test(word) && !/(ions|ails|els|ols|ews|ows|cks|rks|ups|ins|ens)$/.test(word)
    ? word
    : word.replace(/ies$/, 'y').replace(/(?<=ch|sh|x|ss)es$|(?<=..[^s])s$/, '');
const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The words of a term as the paths spell it most often. */
function spellTerm(term: string, files: Set<string>): string {
  const spellings = new Map<string, number>();
  for (const name of [...files].flatMap((path) => path.split('/'))) {
    const words = plainWordsOf(baseName(name));
    const at = words.findIndex((word) => stem(word) === term);
    if (at < 0) continue;
    addTo(spellings, words[at] ?? term, 1);
    if (at > 0) addTo(spellings, words.slice(at - 1, at + 1).join(' '), 1.25);
  }
  return [...spellings].sort((a, b) => b[1] - a[1])[0]?.[0] ?? term;
}

/** What the group's changes are about, in the project's own words. With `placed`, its folder is named too. */
export function topicOf({ seed }: Group, book: Phrasebook, placed: boolean): string {
  const path = seed.by === 'term' ? spellTerm(seed.key, seed.files) : seed.key;
  const names = path.split('/').map(baseName);
  const [own = names.at(-1) ?? '', parent = ''] = names.filter((name) => !isEmptyName(name)).reverse();
  const words = [...new Set(plainWordsOf(placed || NEEDS_CONTEXT.test(own) ? `${parent} ${own}` : own))].slice(
    -MOST_WORDS,
  );
  const spelled = words.map((word, i) => book.properName(word) ?? (i === words.length - 1 ? singular(word) : word));
  return (spelled.join(' ') || own).split(' ').map(capital).join(' ');
}

const shareOf = (members: Sample[], test: (subject: string) => boolean): number =>
  weightOf(members.filter(({ commit }) => test(commit.subject))) / weightOf(members);

/** A name, category and definition for a group: its kind's where one is known, else made from its paths and subjects. */
export function wordingOf(group: Group, book: Phrasebook, placed: boolean): Kind {
  const { seed, members } = group;
  if (seed.kind && (seed.by === 'role' || !placed)) return seed.kind;
  const topic = topicOf(group, book, placed);
  const noun = topic.replace(
    /\b\p{Lu}\p{Ll}+\b/gu,
    (word) => book.properName(word.toLowerCase()) ?? word.toLowerCase(),
  );
  const known = { category: seed.kind?.category ?? 'Features', signals: [noun] };
  if (seed.extension) {
    const name = topic === 'Integration' ? 'Third-Party Integration' : `${topic} Change`;
    return { ...known, name, definition: `Add another ${noun}, or change how an existing one is set up or behaves` };
  }
  if (shareOf(members, (subject) => ADDITION.test(requestOf(subject))) >= MOSTLY) {
    return {
      ...known,
      name: `New ${topic}`,
      definition: `Add another ${noun} beside the existing ones, or adjust one`,
    };
  }
  if (shareOf(members, isFix) >= MOSTLY) {
    return { ...known, name: `${topic} Fix`, definition: `Correct the behaviour of the ${noun} code` };
  }
  return { ...known, name: `${topic} Change`, definition: `Extend, fix or rework the ${noun} code` };
}
