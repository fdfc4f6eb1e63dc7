import { counted, oneLine } from '../../base/common/text.js';
import { applyEdits } from '../../base/markdown/edit.js';
import { NatureError } from '../../base/project/errors.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { appendToNotes } from './document.js';
import { readNotes, rewriteAnchors } from './notes.js';
import { rangeOf } from './outline/model.js';
import type { NotesEdit } from './update.js';

export interface NoteRequest {
  note?: string;
  lines?: { start: number; end: number };
  /** Words that only the note to remove has. */
  removeNote?: string;
  confirmNotes?: boolean;
}

const NOTE_CHARACTERS = 1000;

function withoutNote(part: string, words: string, map: string): string {
  const matches = readNotes(part, map).filter(({ text }) => text.toLowerCase().includes(oneLine(words).toLowerCase()));
  if (matches.length === 1)
    return applyEdits(
      part,
      matches.map(({ span }) => ({ ...span, text: '' })),
    );
  throw new NatureError(
    `${counted(matches.length, 'note')} match "${oneLine(words)}".`,
    'Give words that just one note has.',
    { file: map },
  );
}

function withNote(part: string, { note = '', lines }: NoteRequest, lineCount: number, map: string): string {
  if (!note.trim() || note.length > NOTE_CHARACTERS) {
    throw new NatureError(
      `The note has ${counted(note.trim().length, 'character')}.`,
      `Give --note 1 to ${NOTE_CHARACTERS}.`,
    );
  }
  if (lines && lines.end > lineCount) {
    throw new NatureError(
      `The file has ${counted(lineCount, 'line')}, and no line ${lines.end}.`,
      'Give --lines as they are in the file now.',
    );
  }
  const anchor = lines ? `${lines.end > lines.start ? 'Lines' : 'Line'} ${rangeOf(lines)}: ` : '';
  const text = anchor + oneLine(redactSecrets(note));
  return readNotes(part, map).some((known) => known.text === text) ? part : appendToNotes(part, `- ${text}`);
}

/** What the flags of `nature map` ask of one map's notes. */
export function notesEditFor(request: NoteRequest, map: string): NotesEdit {
  return (original, lines) => {
    let part = request.removeNote === undefined ? original : withoutNote(original, request.removeNote, map);
    if (request.confirmNotes) part = rewriteAnchors(part, map, (anchor) => ({ ...anchor, flagged: false }));
    return request.note === undefined ? part : withNote(part, request, lines.length, map);
  };
}
