// Finds names in text whatever their letter case and separators: `google-sheets` is also in `GoogleSheets.vue`.
import { addToTotal } from '../../base/common/collections.js';

export interface Mention {
  /** The name in its folded form. */
  name: string;
  start: number;
  end: number;
}

export type MentionFinder = (line: string) => Mention[];

const NAME_PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu;
const SEPARATORS = '-_ .';
/** A longer line is data, not a place where someone lists things. */
const LINE_CHARACTERS = 4000;
/** A regular expression for more names takes longer to compile than it saves. */
const FEW_NAMES = 40;

/** The form that all spellings of a name share. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Matches wherever one of the folded names may stand, though also inside a longer word. */
const anySpellingOf = (names: Iterable<string>, flags: string): RegExp =>
  new RegExp([...names].map((name) => [...name].join('[-_ .]?') || '(?!)').join('|'), flags);

/** Where two names begin at the same place, the longer is taken, so `ionos` is not found in `ionos-cloud`. */
export function mentionFinder(names: Iterable<string>): MentionFinder {
  const whole = new Set([...names].map(foldName));
  const beginnings = new Set<string>();
  for (const name of whole) for (let length = 1; length <= name.length; length++) beginnings.add(name.slice(0, length));

  // Splitting a line into words is slow, and most lines hold no name.
  const quick = whole.size <= FEW_NAMES ? anySpellingOf(whole, 'i') : undefined;

  return (line) => {
    const mentions: Mention[] = [];
    if (line.length > LINE_CHARACTERS || quick?.test(line) === false) return mentions;
    const parts = [...line.matchAll(NAME_PART)];
    for (const [first, { index: start }] of parts.entries()) {
      if (start < (mentions.at(-1)?.end ?? 0)) continue;
      let [name, end] = ['', start];
      let longest: Mention | undefined;
      for (let i = first, part = parts[i]; part; part = parts[++i]) {
        const gap = line.slice(end, part.index);
        name += part[0].toLowerCase();
        if (gap.length > 1 || !SEPARATORS.includes(gap) || !beginnings.has(name)) break;
        end = part.index + part[0].length;
        if (whole.has(name)) longest = { name, start, end };
      }
      if (longest) mentions.push(longest);
    }
    return mentions;
  };
}

/** `line` with each of the mentions replaced. */
export function replaceMentions(line: string, mentions: Mention[], replacement: (mention: Mention) => string): string {
  return mentions.reduceRight(
    (text, mention) => text.slice(0, mention.start) + replacement(mention) + text.slice(mention.end),
    line,
  );
}

/** Which of a few names stand in a text, folded, with the number of lines that hold each. */
export function countMentions(text: string, names: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  const find = mentionFinder(names);
  const quick = anySpellingOf(names.map(foldName), 'gi');
  for (let match = quick.exec(text); match?.[0]; match = quick.exec(text)) {
    const end = text.indexOf('\n', match.index);
    quick.lastIndex = end < 0 ? text.length : end;
    const line = text.slice(text.lastIndexOf('\n', match.index) + 1, quick.lastIndex);
    for (const name of new Set(find(line).map((mention) => mention.name))) addToTotal(counts, name, 1);
  }
  return counts;
}
