import { type Counted, tally } from '../../../base/common/collections.js';
import { mostThatFits, someOf } from '../../../base/common/fit.js';
import { oneLine } from '../../../base/common/text.js';
import { asText } from '../../../base/markdown/text.js';
import { codeSpan } from '../../../base/markdown/values.js';
import { redactSecrets } from '../../../base/project/secrets.js';
import { isInCodeLanguage, languageOf } from '../../graph/languages.js';

/** Each line adds a line end and its hash to the map, and every map has two comments and the Notes heading. */
const LINE_OVERHEAD = 6;
const FRAME_BYTES = 90;
const NAME_CHARACTERS = 70;

export const mapBytesOf = (lines: string[]): number =>
  lines.reduce((sum, line) => sum + Buffer.byteLength(line) + LINE_OVERHEAD, FRAME_BYTES);

/** The lines at the greatest detail, from 0 to `most`, that still fits. */
export function fitToBudget(budgetBytes: number, most: number, render: (detail: number) => string[]): string[] {
  return mostThatFits(most, render, (lines) => mapBytesOf(lines) <= budgetBytes);
}

/** Text from the repository, made fit for a map: one short line, with no secret, that Markdown shows as it was typed. */
export const safeText = (text: string, limit: number = NAME_CHARACTERS): string =>
  asText(oneLine(redactSecrets(text.slice(0, 2000)), limit).replaceAll('<!--', '<!-'));

export const pathSpan = (path: string): string => codeSpan(oneLine(path));

/** `- Label: a, b and 3 more`, within about `characters`; nothing for an empty list. */
export function listLine(label: string, entries: string[], characters: number): string[] {
  let used = 0;
  const shown = entries.filter((entry, i) => {
    used += entry.length + 2;
    return i === 0 || used <= characters;
  });
  return entries.length > 0 ? [`- ${label}: ${someOf(entries, shown.length)}`] : [];
}

export const mapSection = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', `## ${title}`, ...lines] : [];

export const withCounts = (counts: Counted[], show: (name: string) => string = safeText): string[] =>
  counts.map(({ name, count }) => `${show(name)} (${count})`);

/** Names the languages among `paths` that the graph has no reader for. */
export function unreadLine(paths: string[]): string[] {
  const unread = paths.filter((path) => isInCodeLanguage(path) && !languageOf(path)?.reader);
  return listLine(
    'Imports were not read for',
    withCounts(tally(unread.map((path) => languageOf(path)?.name ?? ''))),
    NAME_CHARACTERS * 2,
  );
}
