// Finds names in text whatever their letter case and separators: `google-sheets` is also in `GoogleSheets.vue`.
import { addToTotal } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';

export interface Mention {
  /** The name in its folded form. */
  name: string;
  start: number;
  end: number;
}

export type MentionFinder = (line: string) => Mention[];

const SEPARATORS = '-_ .';
/** A longer line is data, not a place where someone lists things. */
const LINE_CHARACTERS = 4000;

/** The form that all spellings of a name share. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The kinds of character. Letters that have no case are a fifth. */
const [NONE, UPPER, LOWER, DIGIT] = [0, 1, 2, 3];
const kindOfWide = memoized((character) =>
  [/\P{L}/u, /\p{Lu}/u, /\p{Ll}/u, /\d/, /./].findIndex((kind) => kind.test(character)),
);

// Whole files are searched for hundreds of names, which regular expressions do many times more slowly.
function kindAt(line: string, at: number): number {
  if (at >= line.length) return NONE;
  const code = line.charCodeAt(at);
  if (code > 127) return kindOfWide(line.charAt(at));
  return code >= 97 && code <= 122 ? LOWER : code >= 65 && code <= 90 ? UPPER : code >= 48 && code <= 57 ? DIGIT : NONE;
}

/** Whether one part of a name ends before `at` or begins there, as between the parts of `parse|XML|File|2`. */
function isEdge(line: string, at: number): boolean {
  const before = at > 0 ? kindAt(line, at - 1) : NONE;
  const after = kindAt(line, at);
  if (before !== UPPER) return before !== after;
  return after === UPPER ? kindAt(line, at + 1) === LOWER : after !== LOWER;
}

/** A tree of the names' letters. `name` is set where one ends. */
interface Letters {
  next: Map<number, Letters>;
  name?: string;
}

function longestAt(letters: Letters, line: string, start: number): Mention | undefined {
  let longest: Mention | undefined;
  let node: Letters | undefined = letters;
  for (let at = start; node && at < line.length; at++) {
    if (kindAt(line, at) === NONE && SEPARATORS.includes(line.charAt(at))) at++;
    const code = line.charCodeAt(at);
    node = node.next.get(
      code > 127 ? line.charAt(at).toLowerCase().charCodeAt(0) : code >= 65 && code <= 90 ? code + 32 : code,
    );
    if (node?.name && isEdge(line, at + 1)) longest = { name: node.name, start, end: at + 1 };
  }
  return longest;
}

/** Where two names begin at the same place, the longer is taken, so `ionos` is not found in `ionos-cloud`. */
export function mentionFinder(names: Iterable<string>): MentionFinder {
  const letters: Letters = { next: new Map() };
  for (const name of [...names].map(foldName)) {
    let node = letters;
    for (let at = 0; at < name.length; at++) {
      const next = node.next.get(name.charCodeAt(at)) ?? { next: new Map() };
      node.next.set(name.charCodeAt(at), next);
      node = next;
    }
    node.name = name;
  }
  return (line) => {
    const mentions: Mention[] = [];
    for (let at = 0; at < line.length && line.length <= LINE_CHARACTERS; at++) {
      const mention = kindAt(line, at) !== NONE && isEdge(line, at) && longestAt(letters, line, at);
      if (!mention) continue;
      mentions.push(mention);
      at = mention.end - 1;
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

/** Which of a few names stand in a text, folded, with the number of lines that hold each, up to `most`. */
export function countMentions(text: string, names: string[], most = Number.POSITIVE_INFINITY): Map<string, number> {
  const counts = new Map<string, number>();
  const find = mentionFinder(names);
  // A plain search first finds the few lines that may hold a name.
  const quick = new RegExp(names.map((name) => [...foldName(name)].join('[-_ .]?') || '(?!)').join('|'), 'gi');
  for (let match = quick.exec(text); match?.[0]; match = quick.exec(text)) {
    const end = text.indexOf('\n', match.index);
    quick.lastIndex = end < 0 ? text.length : end;
    const line = text.slice(text.lastIndexOf('\n', match.index) + 1, quick.lastIndex);
    for (const name of new Set(find(line).map((mention) => mention.name))) addToTotal(counts, name, 1);
    if (counts.size === names.length && Math.min(...counts.values()) >= most) break;
  }
  return counts;
}
