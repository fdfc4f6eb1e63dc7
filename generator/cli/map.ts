import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { unique } from '../base/common/collections.js';
import { printable } from '../base/common/text.js';
import { NatureError } from '../base/project/errors.js';
import { projectPath } from '../base/project/paths.js';
import type { Project } from '../base/project/root.js';
import { NOT_CHECKED_OUT } from '../knowledge/maps/inspect.js';
import { statusLines, updateLines } from '../knowledge/maps/messages.js';
import type { MapStatus } from '../knowledge/maps/model.js';
import { type NoteRequest, notesEditFor } from '../knowledge/maps/note-edits.js';
import { mapStatus } from '../knowledge/maps/status.js';
import { readMaps, targetFor } from '../knowledge/maps/store.js';
import type { MapUpdate } from '../knowledge/maps/update.js';
import { print, progress, projectOf } from './context.js';

const KEY_MAPS_BYTES = 35_000;

function lineRange(value: string): NoteRequest['lines'] {
  const [, start, end = start] = /^L?([1-9]\d{0,6})(?:\s*[-–:,]\s*L?([1-9]\d{0,6}))?$/.exec(value.trim()) ?? [];
  if (!start || Number(end) < Number(start))
    throw new InvalidArgumentError('Give one line or a range, such as 12 or 10-20.');
  return { start: Number(start), end: Number(end) };
}

/** The sources that the arguments name. A map's own path stands for its source. */
function sourcesOf(project: Project, typed: string[]): string[] {
  const maps = typed.length > 0 ? readMaps(project).filter(({ kind }) => kind !== 'graph') : [];
  const sources = typed.map((one) => {
    const path = projectPath(project, one);
    const known = maps.find(({ source, map }) => source === path || map === path);
    if (known || lstatSync(join(project.root, path), { throwIfNoEntry: false })) return known?.source ?? path;
    throw new NatureError('There is no such file or folder.', 'Give a path of this project.', { file: path });
  });
  return unique(sources);
}

async function write(project: Project, paths: string[], request?: NoteRequest): Promise<MapUpdate[]> {
  const { updateKeyMaps, updateMaps } = await import('../knowledge/maps/write.js');
  const targets = paths.map((path) => targetFor(project.root, path));
  if (targets[0]) return updateMaps(project, targets, request && notesEditFor(request, targets[0].map));
  if (readMaps(project).length > 0) return updateMaps(project);
  const { readTaxonomy } = await import('../knowledge/taxonomy/store.js');
  return updateKeyMaps(project, { natures: readTaxonomy(project)?.natures ?? [], budgetBytes: KEY_MAPS_BYTES });
}

function checkUsage(project: Project, paths: string[], request: NoteRequest, status: boolean): void {
  if (status) throw new NatureError('--status writes nothing, so it cannot change notes.', 'Run the two separately.');
  if (paths.length !== 1)
    throw new NatureError(
      'Notes belong to one map.',
      'Give one path, as in `nature map PATH --note TEXT --lines 10-20`.',
    );
  if (request.lines && (request.note === undefined || targetFor(project.root, paths[0] ?? '').kind !== 'file')) {
    throw new NatureError('--lines says which lines of a file a new note is about.', 'Give a file and --note with it.');
  }
}

const needsAttention = ({ state, reason, flaggedNotes }: MapStatus): boolean =>
  (state !== 'fresh' && reason !== NOT_CHECKED_OUT) || flaggedNotes.length > 0;

export function define(command: Command): void {
  command
    .argument('[paths...]', 'files or folders; with none, the existing maps, or the most important files')
    .option('--status', 'check the maps against their sources, and write nothing')
    .option('--note <text>', 'add a note to the map')
    .option('--lines <range>', 'the lines that the note is about, such as 10-20', lineRange)
    .option('--remove-note <words>', 'remove the one note that has these words')
    .option('--confirm-notes', 'say that the notes marked as stale still hold')
    .action(async (typed: string[], { status = false, ...request }: NoteRequest & { status?: boolean }) => {
      const project = { ...projectOf(command), readOnly: status };
      const paths = sourcesOf(project, typed);
      const editsNotes = Object.keys(request).length > 0;
      if (editsNotes) checkUsage(project, paths, request, status);
      if (status) {
        const maps = await mapStatus(project, paths.length > 0 ? paths : undefined);
        const broken = readMaps(project).some(
          ({ map, content }) => maps.some((one) => one.map === map) && content().error,
        );
        process.exitCode = broken ? 2 : Number(maps.some(needsAttention));
        print(command, { maps }, () => statusLines(maps));
        return;
      }
      progress('Reading the project');
      const maps = await write(project, paths, editsNotes ? request : undefined);
      progress();
      const failed = maps.filter(({ action, state }) => action === 'refused' || (editsNotes && state !== 'fresh'));
      if (failed.length > 0) process.exitCode = 2;
      for (const { reason } of failed)
        console.error(printable(`nature: ${editsNotes ? 'The notes were not changed: ' : ''}${reason}`));
      const written = maps.filter(({ action }) => action === 'written').map(({ map }) => map);
      print(command, { maps, written }, () => updateLines(maps));
    });
}
