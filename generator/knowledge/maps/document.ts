import { digest, toLf, withLineEndsOf } from '../../base/common/text.js';
import { readFields } from '../../base/markdown/fields.js';
import { FORMAT_HEADER, headerValue, requireKnownFormat } from '../../base/markdown/header.js';
import { readOutline, splitLines } from '../../base/markdown/outline.js';
import { commandsOf } from '../../base/markdown/values.js';

/** A map is the engine's part, which is written anew, and then the Notes part, which is people's. */
export interface MapDocument {
  source?: string;
  hash?: string;
  engine: string;
  /** From the Notes heading to the end of the file; empty where that heading was deleted. */
  notes: string;
  /** A print of each line that the engine wrote, to tell people's lines from them. */
  prints: string[];
}

const NOTES_HEADING = '## Notes\n';
const OWN_COMMENT = /^\s*<!--\s*(Format|Generated):[^>]*-->\s*$/i;
/** One of the engine's lines may have been wrapped over this many. */
const WRAPPED_LINES = 16;
const PRINT_LENGTH = 5;

export function parseMap(text: string, file: string): MapDocument {
  requireKnownFormat(text, file);
  const sections = readOutline(text, file);
  const headings = sections.filter(({ title }) => /^notes:?$/i.test(title));
  const stampAt = text.search(/<!--\s*Generated:/i);
  const notesAt = (headings.find(({ start }) => start > stampAt) ?? headings[0])?.start ?? text.length;
  const fields = sections
    .filter(({ start }) => start < notesAt)
    .flatMap(({ lines }) => readFields(lines, ['source', 'size', 'hash']));
  const stated = (key: string): string | undefined =>
    fields.filter((field) => field.key === key).flatMap(commandsOf)[0];
  return {
    source: stated('source'),
    hash: /\b[0-9a-f]{16}\b/.exec(stated('hash')?.toLowerCase() ?? '')?.[0],
    engine: text.slice(0, notesAt),
    notes: text.slice(notesAt),
    prints:
      headerValue(text, 'Generated')
        ?.toLowerCase()
        .match(new RegExp(`\\w{${PRINT_LENGTH}}`, 'g')) ?? [],
  };
}

/** Blind to what editors and formatters change: bullets, emphasis, case, quotes, arrows and spaces. */
const wordsOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}\p{So}?!]/gu, '');

const printOf = (words: string): string =>
  Number.parseInt(digest(words).slice(0, 12), 16).toString(36).slice(-PRINT_LENGTH);

const printsOf = (lines: string[]): string[] => lines.map(wordsOf).filter(Boolean).map(printOf);

/** How many lines from `at` on make up one of the engine's, which is then struck from `unseen`; else 0. */
function takeEngineLine(lines: string[], at: number, unseen: string[]): number {
  let words = '';
  for (const [i, line] of lines.slice(at, at + WRAPPED_LINES).entries()) {
    if (!wordsOf(line) || (i > 0 && /^\s*([-*+#]+ |<!--)/.test(line))) break;
    words += wordsOf(line);
    const found = unseen.indexOf(printOf(words));
    if (found >= 0) return unseen.splice(found, 1).length + i;
  }
  return 0;
}

/** What people wrote into the engine's part: above it, which stays there, and within it. */
export function ownLines({ engine, prints }: MapDocument, fresh: string[] = []): { above: string; within: string } {
  // Where the stamp was deleted, only the lines that would be written again are known to be the engine's.
  const unseen = prints.length > 0 ? [...prints] : printsOf(fresh);
  const lines = splitLines(engine).map(({ text }) => text);
  const runs: string[][] = [[]];
  let diagram = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const length = takeEngineLine(lines, at, unseen);
    const closesDiagram: boolean = diagram && line.trim() === '```';
    diagram = diagram ? !closesDiagram : length > 0 && line.startsWith('```');
    if (length > 0 || closesDiagram || OWN_COMMENT.test(line)) runs.push([]);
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

/** The map's text with new engine `lines`. People's lines among the old ones move to the Notes, where they are safe. */
export function composeMap(lines: string[], before?: MapDocument): { engine: string; notes: string; moved: boolean } {
  const { above = '', within = '' } = before ? ownLines(before, lines) : {};
  const stamp = [FORMAT_HEADER, `<!-- Generated: ${printsOf(lines).join('')} -->`];
  const engine = [...(above ? [above, ''] : []), ...lines, '', ...stamp, '', ''].join('\n');
  const model = before ? before.engine + before.notes : '';
  const notes = before?.notes || withLineEndsOf(model, NOTES_HEADING);
  return {
    engine: withLineEndsOf(model, engine),
    notes: within ? appendToNotes(notes, within) : notes,
    moved: within !== '',
  };
}
