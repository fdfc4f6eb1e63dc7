import { applyEdits } from "../markdown/edit.js";
import { NatureError } from "../project/errors.js";
import { redactSecrets } from "../project/secrets.js";
import { counted, oneLine } from "../project/text.js";
import { appendToNotes } from "./document.js";
import { readNotes, rewriteAnchors } from "./notes.js";
import { rangeOf } from "./outline/model.js";
const NOTE_CHARACTERS = 1e3;
function withoutNote(part, words, map) {
  const matches = readNotes(part, map).filter(({ text }) => text.toLowerCase().includes(oneLine(words).toLowerCase()));
  if (matches.length === 1)
    return applyEdits(
      part,
      matches.map(({ span }) => ({ ...span, text: "" }))
    );
  throw new NatureError(
    `${counted(matches.length, "note")} match "${oneLine(words)}".`,
    "Give words that just one note has.",
    { file: map }
  );
}
function withNote(part, { note = "", lines }, lineCount, map) {
  if (!note.trim() || note.length > NOTE_CHARACTERS) {
    throw new NatureError(
      `The note has ${counted(note.trim().length, "character")}.`,
      `Give --note 1 to ${NOTE_CHARACTERS}.`
    );
  }
  if (lines && lines.end > lineCount) {
    throw new NatureError(
      `The file has ${counted(lineCount, "line")}, and no line ${lines.end}.`,
      "Give --lines as they are in the file now."
    );
  }
  const anchor = lines ? `${lines.end > lines.start ? "Lines" : "Line"} ${rangeOf(lines)}: ` : "";
  const text = anchor + oneLine(redactSecrets(note));
  return readNotes(part, map).some((known) => known.text === text) ? part : appendToNotes(part, `- ${text}`);
}
function notesEditFor(request, map) {
  return (original, lines) => {
    let part = request.removeNote === void 0 ? original : withoutNote(original, request.removeNote, map);
    if (request.confirmNotes) {
      const notes = readNotes(part, map);
      part = rewriteAnchors(
        part,
        notes,
        notes.map(({ anchor }) => anchor && { ...anchor, flagged: false })
      );
    }
    return request.note === void 0 ? part : withNote(part, request, lines.length, map);
  };
}
export {
  notesEditFor
};
