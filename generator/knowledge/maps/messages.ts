import { someOf } from '../../base/common/fit.js';
import { oneLine } from '../../base/common/text.js';
import type { MapStatus } from './model.js';
import type { MapUpdate } from './update.js';

const LISTED_SECTIONS = 8;
const NOTE_CHARACTERS = 160;

function linesFor(
  word: string,
  { kind, source, map, sections, reason, flaggedNotes }: MapStatus,
  exists: boolean,
): string[] {
  const subject = kind === 'graph' ? map : exists ? `${source} -> ${map}` : source;
  return [
    `${word.padEnd(9)} ${oneLine(subject)}${reason ? ` (${reason})` : ''}`,
    ...(sections.length > 0
      ? [`  ${kind === 'file' ? 're-audit' : 'drift'}: ${someOf(sections, LISTED_SECTIONS, '; ')}`]
      : []),
    ...flaggedNotes.map((note) => `  note to check: ${oneLine(note, NOTE_CHARACTERS)}`),
  ];
}

export function statusLines(maps: MapStatus[]): string[] {
  if (maps.length === 0) return ['There are no maps yet. `nature map` maps the most important files.'];
  const lines = maps.flatMap((map) => linesFor(map.state, map, map.state !== 'missing' || map.reason !== undefined));
  return maps.every(({ state }) => state === 'fresh')
    ? lines
    : [...lines, 'Trust only fresh maps. `nature map [PATH]` writes them anew, and keeps their notes.'];
}

export function updateLines(maps: MapUpdate[]): string[] {
  if (maps.length === 0) return ['There is no code here to map. `nature map PATH` maps any other file.'];
  const lines = maps.flatMap((map) => linesFor(map.action, map, map.action !== 'skipped'));
  const flagged = maps.some(({ flaggedNotes }) => flaggedNotes.length > 0);
  return flagged
    ? [...lines, 'If those notes still hold, run `nature map PATH --confirm-notes`; else use --remove-note.']
    : lines;
}
