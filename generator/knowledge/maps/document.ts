import { digest, toLf, withLineEndsOf } from '../../base/common/text.js';
import { readFields } from '../../base/markdown/fields.js';
import { FORMAT_HEADER, headerValue, requireKnownFormat } from '../../base/markdown/header.js';
import { readOutline, splitLines } from '../../base/markdown/outline.js';
import { commandsOf } from '../../base/markdown/values.js';

/** A map has a generated part, which each update writes anew, and below it the Notes, which people write. */
export interface MapDocument {
  source?: string;
  hash?: string;
  generated: string;
  /** From the Notes heading to the end of the file; empty where that heading was deleted. */
  notes: string;
  /** A short hash of each generated line. A line of the generated part that has none was written by a person. */
  lineHashes: string[];
}

const NOTES_HEADING = '## Notes\n';
const GENERATED_COMMENT = /^\s*<!--\s*(Format|Generated):[^>]*-->\s*$/i;
/** A formatter may have wrapped one generated line over up to this many lines. */
const WRAPPED_LINES = 16;
const HASH_LENGTH = 5;

export function parseMap(text: string, file: string): MapDocument {
  requireKnownFormat(text, file);
  const sections = readOutline(text, file);
  const headings = sections.filter(({ title }) => /^notes:?$/i.test(title));
  const hashesAt = text.search(/<!--\s*Generated:/i);
  const notesAt = (headings.find(({ start }) => start > hashesAt) ?? headings[0])?.start ?? text.length;
  const fields = sections
    .filter(({ start }) => start < notesAt)
    .flatMap(({ lines }) => readFields(lines, ['source', 'size', 'hash']));
  const stated = (key: string): string | undefined =>
    fields.filter((field) => field.key === key).flatMap(commandsOf)[0];
  return {
    source: stated('source'),
    hash: /\b[0-9a-f]{16}\b/.exec(stated('hash')?.toLowerCase() ?? '')?.[0],
    generated: text.slice(0, notesAt),
    notes: text.slice(notesAt),
    lineHashes:
      headerValue(text, 'Generated')
        ?.toLowerCase()
        .match(new RegExp(`\\w{${HASH_LENGTH}}`, 'g')) ?? [],
  };
}

/** Drops what editors and formatters change: bullets, emphasis, case, quotes, arrows and spaces. */
const withoutFormatting = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}\p{So}?!]/gu, '');

const shortHashOf = (words: string): string =>
  Number.parseInt(digest(words).slice(0, 12), 16).toString(36).slice(-HASH_LENGTH);

const lineHashesOf = (lines: string[]): string[] => lines.map(withoutFormatting).filter(Boolean).map(shortHashOf);

/** If a generated line starts at `at`, removes its hash from `unmatched` and says how many lines it takes up; else 0. */
function takeGeneratedLine(lines: string[], at: number, unmatched: string[]): number {
  let words = '';
  for (const [i, line] of lines.slice(at, at + WRAPPED_LINES).entries()) {
    if (!withoutFormatting(line) || (i > 0 && /^\s*([-*+#]+ |<!--)/.test(line))) break;
    words += withoutFormatting(line);
    const found = unmatched.indexOf(shortHashOf(words));
    if (found >= 0) return unmatched.splice(found, 1).length + i;
  }
  return 0;
}

/** What people wrote outside the Notes: `above` the title, where it may stay, and `within` the generated lines. */
export function linesByPeople(
  { generated, lineHashes }: MapDocument,
  fresh: string[] = [],
): { above: string; within: string } {
  // If the comment with the hashes was deleted, only lines that would be written again are known to be generated.
  const unmatched = lineHashes.length > 0 ? [...lineHashes] : lineHashesOf(fresh);
  const lines = splitLines(generated).map(({ text }) => text);
  const runs: string[][] = [[]];
  let diagram = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const length = takeGeneratedLine(lines, at, unmatched);
    const closesDiagram: boolean = diagram && line.trim() === '```';
    diagram = diagram ? !closesDiagram : length > 0 && line.startsWith('```');
    if (length > 0 || closesDiagram || GENERATED_COMMENT.test(line)) runs.push([]);
    else runs.at(-1)?.push(line);
    at += Math.max(0, length - 1);
  }
  const [above = '', ...within] = runs.map((run) =>
    run
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd(),
  );
  // An old source or hash left on top would be read in place of the new one.
  const stays = runs.length > 1 && !/^\W*(source|hash)\W/im.test(above);
  return { above: stays ? above : '', within: [stays ? '' : above, ...within].filter(Boolean).join('\n\n') };
}

/** The Notes part with `addition` at its end. */
export function appendToNotes(notes: string, addition: string): string {
  const part = notes || NOTES_HEADING;
  const joinsList = /^- /.test(addition) && /(^|\n)([-*] |## Notes).*\n?$/.test(toLf(part));
  return part + withLineEndsOf(part, `${/[\r\n]$/.test(part) ? '' : '\n'}${joinsList ? '' : '\n'}${addition}\n`);
}

/** The map's text with new generated `lines`. People's lines among the old ones move to the Notes, where they are safe. */
export function composeMap(
  lines: string[],
  before?: MapDocument,
): { generated: string; notes: string; moved: boolean } {
  const { above = '', within = '' } = before ? linesByPeople(before, lines) : {};
  const footer = [FORMAT_HEADER, `<!-- Generated: ${lineHashesOf(lines).join('')} -->`];
  const generated = [...(above ? [above, ''] : []), ...lines, '', ...footer, '', ''].join('\n');
  const model = before ? before.generated + before.notes : '';
  const notes = before?.notes || withLineEndsOf(model, NOTES_HEADING);
  return {
    generated: withLineEndsOf(model, generated),
    notes: within ? appendToNotes(notes, within) : notes,
    moved: within !== '',
  };
}
