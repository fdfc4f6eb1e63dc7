// Writes a new name in the style in which an old one stands: kebab-case, PascalCase, UPPER_SNAKE and so on.
import { tally } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { oneLine } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { foldName, type Mention } from './mentions.js';

export interface NewName {
  /** In the letter case that the user typed. */
  words: string[];
  /** As it is spelled in the new member's own file name, or as typed where there is none. */
  spelled: string;
}

type LetterCase = 'lower' | 'upper' | 'capital' | 'camel';

/** An old name as it stands in some line. */
export interface Usage {
  line: string;
  mention: Mention;
  /** How that name is spelled in its own file name. */
  spelled: string;
}

const SEPARATOR = /[-_ .]/;
const HUMP = /(?<=[\p{Ll}\d])(?=\p{Lu})/u;
const IDENTIFIER = /^[\p{L}_][\p{L}\d_]*$/u;
const SNAKE_CASE_LANGUAGES = /\.(py|rs|rb|exs?|c|h|lua|toml)$/;
const PROSE = /\.(mdx?|markdown|rst|adoc|txt|html?)$|(^|\/)[^./]+$/i;

export const wordsOfName = (name: string): string[] =>
  name.split(SEPARATOR).flatMap((word) => word.split(HUMP).filter(Boolean));

function letterCaseOf(text: string): LetterCase {
  if (text === text.toLowerCase()) return 'lower';
  if (text === text.toUpperCase()) return 'upper';
  return /^\p{Ll}/u.test(text) ? 'camel' : 'capital';
}

function join(words: string[], separator: string, letterCase: LetterCase): string {
  if (letterCase === 'lower') return words.join(separator).toLowerCase();
  if (letterCase === 'upper') return words.join(separator).toUpperCase();
  const capitals = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return (letterCase === 'camel' ? [words[0]?.toLowerCase(), ...capitals.slice(1)] : capitals).join(separator);
}

const mostCommon = (values: string[]): string | undefined => tally(values)[0]?.name;
const separatorOf = (text: string): string => SEPARATOR.exec(text)?.[0] ?? '';
/** `googleSheets` and `sonarr` may be of one style, since a single word shows no hump. */
const firstLetterCase = (text: string): string => letterCaseOf(text).replace('camel', 'lower');

/** The style that most of a list of file names or identifiers share, applied to `words`. */
export function spellLike(examples: string[], typed: string[]): string {
  const letterCase = (mostCommon(examples.map(firstLetterCase)) ?? 'lower') as LetterCase;
  const ofThatCase = examples.filter((example) => firstLetterCase(example) === letterCase);
  const joints = ofThatCase.map((example) => separatorOf(example) || (HUMP.test(example) ? 'hump' : ''));
  const joint = mostCommon(joints.filter(Boolean));
  // Single words show no separator, so one that a fair part of the names have is the rule.
  if (!joint || joints.filter((other) => other === joint).length < joints.length / 10)
    return join(typed, '', letterCase);
  if (joint === 'hump') return join(typed, '', letterCase === 'lower' ? 'camel' : letterCase);
  return join(typed, joint, letterCase);
}

const textOf = ({ line, mention }: Usage): string => line.slice(mention.start, mention.end);

/** The characters on both sides, which tell a path from a string from an identifier. */
const surroundings = memoizedBy(({ line, mention }: Usage): string =>
  `${line.slice(Math.max(0, mention.start - 2), mention.start)} ${line.charAt(mention.end)}`.replace(
    /[\p{L}\d]/gu,
    'a',
  ),
);

const isQuoted = (before: string): boolean => ['"', "'", '`'].some((mark) => before.split(mark).length % 2 === 0);

/** For a single word, whose own spelling does not show how several would be joined. */
function spellByPosition({ line, mention }: Usage, letterCase: LetterCase, name: NewName, path: string): string {
  const before = line.slice(0, mention.start);
  const neighbours = before.slice(-1) + line.charAt(mention.end);
  if (neighbours.includes('_') || letterCase === 'upper') return join(name.words, '_', letterCase);
  const isText = PROSE.test(path) || isQuoted(before) || /(^|\s)(\/\/|#|\*)\s/.test(before);
  if (letterCase === 'capital') {
    const standsAlone = !/[\p{L}\d/]/u.test(neighbours) && !/^\.\w/.test(line.slice(mention.end));
    return join(name.words, isText && standsAlone ? ' ' : '', letterCase);
  }
  const spelled = letterCaseOf(name.spelled) === 'capital' ? join(name.words, '', 'lower') : name.spelled;
  if (isText || /[-/]/.test(neighbours) || IDENTIFIER.test(spelled)) return spelled;
  return SNAKE_CASE_LANGUAGES.test(path) ? join(name.words, '_', 'lower') : join(name.words, '', 'camel');
}

/** The new name as it should stand in place of `usage`, in the file `path`. `others` are how its siblings stand there. */
export function respell(usage: Usage, others: Usage[], name: NewName, path: string): string {
  const alike = [usage, ...others.filter((other) => surroundings(other) === surroundings(usage))];
  const ownCase = firstLetterCase(textOf(usage));
  const usualCase = mostCommon(alike.map((other) => firstLetterCase(textOf(other))));
  // An acronym among capitalised names says nothing about the next name.
  const letterCase = (ownCase === 'upper' && usualCase === 'capital' ? usualCase : ownCase) as LetterCase;
  const telling = alike.filter(
    (other) => firstLetterCase(textOf(other)) === letterCase && wordsOfName(other.spelled).length > 1,
  );
  const joints = telling.map((other) => {
    const text = textOf(other);
    return text === other.spelled ? 'as its file' : separatorOf(text) || (HUMP.test(text) ? 'hump' : 'none');
  });
  const joint = mostCommon(joints) ?? (separatorOf(textOf(usage)) || undefined);
  if (joint === undefined) return spellByPosition(usage, letterCase, name, path);
  if (joint === 'as its file') return name.spelled;
  if (joint === 'hump') return join(name.words, '', letterCase === 'lower' ? 'camel' : letterCase);
  return join(name.words, joint === 'none' ? '' : joint, letterCase);
}

/** `typed` is how the user wrote the name; `siblings` are how the existing ones are spelled. */
export function newName(typed: string, siblings: string[], spelled?: string): NewName {
  // A product such as "BearSMS" is one word, unless this project joins words by humps, or most of its names have several.
  const splitsAtHumps =
    /^\p{Ll}/u.test(typed) ||
    siblings.filter((sibling) => HUMP.test(sibling)).length > siblings.length / 5 ||
    siblings.filter((sibling) => SEPARATOR.test(sibling)).length > siblings.length / 2;
  const words = splitsAtHumps ? wordsOfName(typed) : typed.split(SEPARATOR).filter(Boolean);
  const isSpelledOut =
    /^[\p{Ll}\d]+([-_][\p{Ll}\d]+)+$/u.test(typed) && siblings.some((s) => s.includes(separatorOf(typed)));
  const own = spelled ?? (isSpelledOut ? typed : spellLike(siblings, words));
  return { words: foldName(typed) === foldName(own) ? words : wordsOfName(own), spelled: own };
}

/** Words joined by single separators. Anything else could leave its folder, end a string or change a command. */
export const isUsableName = (name: string): boolean =>
  name.length <= 64 && /^[\p{L}\d]+([-_ .][\p{L}\d]+)*$/u.test(name);

export function requireUsableName(name: string): void {
  if (isUsableName(name)) return;
  const remedy = 'Use at most 64 letters and digits, with single hyphens, underscores, dots or spaces between them.';
  throw new NatureError(`"${oneLine(name, 80)}" cannot be a name.`, remedy);
}
