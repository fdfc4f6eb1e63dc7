import { addToTotal } from '../../base/common/collections.js';
import { folderOf } from '../../base/common/paths.js';
import { kebabCase } from '../../base/common/text.js';
import { isAddition } from '../evidence/intent.js';
import { plainWordsOf, requestOf, wordsOf } from '../evidence/words.js';
import { isBorneOut } from './bearing.js';
import { aimOf, companionsOf, partsOf } from './definition.js';
import type { Kind } from './kinds.js';
import { baseName, ENTRY_POINT, emptyNameTest, singular } from './names.js';
import { keyOf, type Phrasebook } from './phrases.js';
import type { Group } from './select.js';
import { type Sample, shareOf, weightByFile, weightOf } from './shares.js';
import { thingAdded } from './siblings.js';

/** A name that needs its folder's beside it: the rules of what? */
const NEEDS_CONTEXT =
  /^(rules?|types?|utils?|helpers?|constants?|defs|handlers?|parsers?|services?|views?|models?|config|options?|functions?|outputs?|tools?|..)$/;
const NOTIFYING = /notif|alert/i;
const MOSTLY = 0.6;
const OFTEN = 0.25;
const MOST_WORDS = 4;
const FEWEST_USES = 3;

export const titled = (words: string): string => words.replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());

/** A term as the paths most often spell it. */
function spellTerm(term: string, files: Set<string>): string {
  const spellings = new Map<string, number>();
  const length = term.split(' ').length;
  for (const name of [...files].flatMap((path) => path.split('/'))) {
    const words = plainWordsOf(baseName(name));
    const phrase = words.map((_, i) => words.slice(i, i + length).join(' ')).find((text) => keyOf(text) === term);
    if (phrase) addToTotal(spellings, phrase, 1);
  }
  return [...spellings].sort((a, b) => b[1] - a[1])[0]?.[0] ?? term;
}

/** The folder of the group's busiest file. */
function homeOf({ seed, members }: Group): string {
  const [busiest] = [...weightByFile(members)].filter(([path]) => seed.files.has(path)).sort((a, b) => b[1] - a[1]);
  return folderOf(busiest?.[0] ?? '');
}

/** A file called `alpha` holds no alphas: where the subjects do not name their entries after it, they say what those are. */
function entryOf(noun: string, additions: Sample[]): string {
  const last = keyOf(noun).split(' ').at(-1) ?? '';
  const isCalledSo = ({ commit }: Sample): boolean => wordsOf(requestOf(commit.subject)).includes(last);
  const thing = shareOf(additions, isCalledSo) >= MOSTLY ? undefined : thingAdded(additions, noun);
  return thing ? `${noun} ${thing}` : noun;
}

/** What the group's changes are about, in the project's own words. With `placed`, its folder is named too. */
function topicOf(group: Group, book: Phrasebook, files: string[], placed: boolean): string {
  const { seed } = group;
  if (seed.key === 'main.tf') return 'core resource';
  const isEmpty = emptyNameTest(files);
  const added = seed.additions && isEmpty(baseName(seed.key)) && thingAdded(seed.additions);
  if (added) return added;
  const names = (seed.by === 'term' ? `${homeOf(group)}/${spellTerm(seed.key, seed.files)}` : seed.key)
    .split('/')
    .map(baseName);
  const isOwnName = (i: number): boolean =>
    seed.by === 'file' && i === names.length - 1 && !ENTRY_POINT.test(names[i] ?? '');
  const [own = 'core', parent = ''] = names.filter((name, i) => isOwnName(i) || !isEmpty(name)).reverse();
  if (/[^\0-\x7f]/.test(own)) return own;
  const needsContext = placed || (NEEDS_CONTEXT.test(own) && !seed.extension);
  // "Code" says nothing alone, but people do speak of a postal code.
  const telling = plainWordsOf(needsContext ? `${parent} ${own}` : own).filter(
    (word, i, all) =>
      word === own || !isEmpty(word) || (i > 0 && book.usesOf(keyOf(`${all[i - 1]} ${word}`)) >= FEWEST_USES),
  );
  const words = [...new Set(telling)].slice(-MOST_WORDS);
  // Kubernetes is not the plural of anything.
  const inSingular = (word: string): string =>
    book.isTyped(word) && !book.isTyped(singular(word)) && !seed.extension ? word : singular(word);
  return (
    words.map((word, i) => book.properName(word) ?? (i === words.length - 1 ? inSingular(word) : word)).join(' ') || own
  );
}

/** An id becomes the name of a skill, which has to be ASCII; the definition and signals keep the project's word. */
const titleOf = (noun: string): string => (/^[a-z\d-]+$/.test(kebabCase(noun)) ? titled(noun) : 'Feature');

function extensionKind({ members }: Group, noun: string): Omit<Kind, 'category'> {
  const definition = `Add another ${noun}, or change how one is set up or behaves`;
  if (noun !== 'integration') return { name: `${titleOf(noun)} Change`, definition, signals: [noun] };
  const notifies = ({ commit, files }: Sample): boolean =>
    NOTIFYING.test(commit.subject) || files.some(({ path }) => NOTIFYING.test(path));
  return shareOf(members, notifies) >= OFTEN
    ? {
        name: 'Notification Integration',
        definition: 'Add a service that notifications are sent to, or change how one is set up or what it is sent',
        signals: [noun, 'notification'],
      }
    : {
        name: 'Third-Party Integration',
        definition: 'Connect another outside service, or change how one is set up or called',
        signals: [noun],
      };
}

/** A name, category and definition for a group: its kind's where one is known, else made from its paths and subjects. */
export function wordingOf(group: Group, book: Phrasebook, files: string[], placed: boolean): Kind {
  const { seed, members } = group;
  if (seed.kind && seed.by === 'role') return isBorneOut(members) ? seed.kind : (seed.kind.otherwise ?? seed.kind);
  const parts = partsOf(group, files);
  if (seed.kind && !placed) return { ...seed.kind, definition: seed.kind.definition + parts };
  const noun = topicOf(group, book, files, placed);
  const category = seed.kind?.category ?? 'Features';
  if (seed.extension || seed.additions) return { category, ...extensionKind(group, noun) };
  const additions = members.filter(({ commit }) => isAddition(commit.subject));
  const entry = weightOf(additions) >= MOSTLY * weightOf(members) && entryOf(noun, additions);
  const [name, aim] = entry
    ? [`New ${titleOf(entry)}`, `Add or correct one ${entry}`]
    : [`${titleOf(noun)} Change`, `${aimOf(members)} the ${noun} ${noun.endsWith('code') ? 'logic' : 'code'}`];
  return { name, category, definition: aim + parts + companionsOf(members), signals: [noun] };
}
