import { memoizedBy } from '../../base/common/memo.js';
import type { Commit } from '../evidence/history.js';
import { singular } from '../evidence/nouns.js';
import { requestOf } from '../evidence/words.js';

const ADDS = /^(?:add(?:s|ed|ing)?|new|implement\w*|introduc\w+)\s+(?:support for )?(.*)/i;
/** Where the words for the thing end, and those that say where or why begin. */
const END_OF_THING = /\s(?:for|to|in|into|on|of|from|when|that|which|with|as|by|about|so|and|at|if)\s|[,:;(]|\s-\s/i;
const TICKET = /^\[[^\]]*\]\s*/;
/** As in "ignore/types: add Zig", where the last part of the scope says what Zig is. */
const PLURAL_SCOPE = /^(?:[\w./-]*\/|\w+\()?([a-z]{3,}s)\)?:/;

/** The last words for what a subject adds: `scraper rule` for "Add a scraper rule for example.org". */
export const thingAddedBy = memoizedBy(({ subject }: Commit): string[] => {
  const rest = ADDS.exec(requestOf(subject.replace(TICKET, '')))?.[1];
  if (!rest) return [];
  const [phrase = ''] = rest.replace(/`[^`]*`|"[^"]*"/g, '_').split(END_OF_THING);
  const words = phrase
    .replace(/\.$/, '')
    .split(/\s+/)
    .filter((word) => word && !/^(an?|the|new|more|some|support)$/i.test(word));
  const scope = words.length === 1 ? PLURAL_SCOPE.exec(subject)?.[1] : undefined;
  const [modifier = '', head = ''] = [words.at(-2), scope ?? words.at(-1)].map((word) =>
    /^[A-Za-z][a-z]{2,}$|^[A-Z]{2,5}$/.test(word ?? '') ? word?.toLowerCase() : '',
  );
  return head ? [modifier, singular(head)].filter(Boolean) : [];
});
