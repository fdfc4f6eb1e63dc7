import { readFields } from '../markdown/fields.js';
import { FORMAT_HEADER, headerValue, requireKnownFormat } from '../markdown/header.js';
import { readOutline, splitLines } from '../markdown/outline.js';
import { commandsOf } from '../markdown/values.js';
import { toLf, withLineEndsOf } from '../project/text.js';
import { linePrint } from '../render/stamp.js';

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

export function parseMap(text: string, file: string): MapDocument {
  requireKnownFormat(text, file);
  const sections = readOutline(text, file);
  const notesAt = sections.find(({ title }) => /^notes:?$/i.test(title))?.start ?? text.length;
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
    prints: headerValue(text, 'Generated')?.match(/\S{4}/g) ?? [],
  };
}

/** Blind to what editors and formatters change: bullets, emphasis, case, quotes, arrows and spaces. */
const wordsOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}\p{So}?!]/gu, '');

const printsOf = (lines: string[]): string[] => lines.map(wordsOf).filter(Boolean).map(linePrint);

/** What people wrote into the engine's part: above it, which stays there, and within it. */
export function ownLines({ engine, prints }: MapDocument, fresh: string[] = []): { above: string; within: string } {
  const known = new Set([...prints, ...printsOf(fresh)]);
  const lines = splitLines(engine).map(({ text }) => text);
  const runs: string[][] = [[]];
  let diagram = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const ahead = lines.slice(at, at + WRAPPED_LINES).map(wordsOf);
    const length = ahead[0] ? ahead.findIndex((_, i) => known.has(linePrint(ahead.slice(0, i + 1).join('')))) + 1 : 0;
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
  return { above, within: within.filter(Boolean).join('\n\n') };
}

/** The Notes part with `addition` at its end. */
export function appendToNotes(notes: string, addition: string): string {
  const part = notes || NOTES_HEADING;
  const joinsList = /^- /.test(addition) && /(^|\n)([-*] |## Notes).*\n?$/.test(toLf(part));
  return part + withLineEndsOf(part, `${/[\r\n]$/.test(part) ? '' : '\n'}${joinsList ? '' : '\n'}${addition}\n`);
}

/** The map's text with new engine `lines`. People's lines among the old ones move to the Notes, where they are safe. */
export function composeMap(lines: string[], before?: MapDocument): { text: string; moved: boolean } {
  const { above = '', within = '' } = before ? ownLines(before, lines) : {};
  const stamp = [FORMAT_HEADER, `<!-- Generated: ${printsOf(lines).join('')} -->`];
  const engine = [...(above ? [above, ''] : []), ...lines, '', ...stamp, '', ''].join('\n');
  const model = before ? before.engine + before.notes : '';
  const notes = before?.notes || withLineEndsOf(model, NOTES_HEADING);
  return {
    text: withLineEndsOf(model, engine) + (within ? appendToNotes(notes, within) : notes),
    moved: within !== '',
  };
}
