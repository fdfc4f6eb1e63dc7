import { createRequire } from 'node:module';
import { toLf, withLineEndsOf } from '../../base/common/text.js';
import { appendToNotes, linesByPeople, type MapDocument, parseMap } from './document.js';
import { readNotes } from './notes.js';

/** The groups are our side and their side. Between them git may show the common ancestor, which is dropped. */
const CONFLICT = /^<{7}(?: .*)?\n([\s\S]*?)(?:^\|{7}(?: .*)?\n[\s\S]*?)?^={7}\n([\s\S]*?)^>{7}(?: .*)?$\n?/gm;
const BLOCK_START = /(?<=\n)(?=[-*+] )|(?<=\n\n)(?=\S)/;

export const hasConflict = (text: string): boolean => /^<{7}( |$)/m.test(text);

/** Both sides may have given one note new line numbers. It is still one note. */
function isSameNote(ours: string, theirs: string): boolean {
  if (ours.trim() === theirs.trim()) return true;
  const withoutNumbers = (text: string): string => text.replace(/\d+/g, '');
  if (withoutNumbers(ours).slice(0, 10) !== withoutNumbers(theirs).slice(0, 10) || /```|~~~/.test(ours + theirs))
    return false;
  const [a, b] = [ours, theirs].map((block) => {
    const part = `## Notes\n${block}`;
    const [note] = readNotes(part, '');
    if (!note?.anchor) return undefined;
    const rest = part.slice(0, note.numbers.start) + part.slice(note.numbers.end);
    return { ...note.anchor, words: rest.replace(/ ?(\[stale:[^\]]*\]|<!--\s*lines [^>]*>)/g, '').trim() };
  });
  return a !== undefined && a.words === b?.words && (a.hash === b.hash || a.flagged || b.flagged);
}

/** Every list item and paragraph of both sides in their order, with those that both have given once. */
function unionOfNotes(ours: string, theirs: string): string {
  const { diffArrays } = createRequire(import.meta.url)('diff') as typeof import('diff');
  const blocksOf = (notes: string): string[] => (notes ? notes.replace(/\n?$/, '\n').split(BLOCK_START) : []);
  return diffArrays(blocksOf(ours), blocksOf(theirs), { comparator: isSameNote })
    .flatMap(({ value }) => value)
    .reduce(
      (notes, block) => notes + (!notes || notes.endsWith('\n\n') || /^[-*+] /.test(block) ? '' : '\n') + block,
      '',
    );
}

/**
 * Reads a map that has merge conflicts as one document with all that people wrote on either side. It has no hash, since
 * it describes neither side's source; the next update therefore finds each note's lines by their content.
 * Throws a NatureError when the markers do not pair up.
 */
export function parseConflictedMap(text: string, file: string): MapDocument {
  const sideOf = (group: string): MapDocument => parseMap(toLf(text).replace(CONFLICT, group), file);
  const [ours, theirs] = [sideOf('$1'), sideOf('$2')];
  // Git merged the other generated lines without conflict, so each side holds lines that the other one generated.
  const lineHashes = [...ours.lineHashes, ...theirs.lineHashes];
  const writtenIn = (side: MapDocument): string[] => Object.values(linesByPeople({ ...side, lineHashes: lineHashes }));
  const ourLines = new Set(writtenIn(ours).flatMap((written) => written.split('\n')));
  const onlyTheirs = writtenIn(theirs)
    .filter((written) => written.split('\n').some((line) => line.trim() && !ourLines.has(line)))
    .join('\n\n');
  const notes = unionOfNotes(ours.notes, theirs.notes);
  return {
    source: ours.source,
    generated: withLineEndsOf(text, ours.generated),
    notes: withLineEndsOf(text, onlyTheirs ? appendToNotes(notes, onlyTheirs) : notes),
    lineHashes: lineHashes,
  };
}
