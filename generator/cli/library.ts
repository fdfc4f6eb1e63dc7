import { join } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../base/common/text.js';
import { appliedLines } from '../populator/evolution/present.js';
import { checkLibrary } from '../populator/library/check.js';
import { withdraw } from '../populator/library/entries.js';
import { describeProject, recordProject } from '../populator/library/seen-projects.js';
import { addToLibrary, type Listing, listLibrary, promote, type Shared } from '../populator/library/share.js';
import { hasAgreed, libraryDir, withLibraryLock } from '../populator/library/store.js';
import { requireEntry, useNatures } from '../populator/library/use.js';
import { print, projectOf } from './context.js';

const NOTHING_TO_PROMOTE =
  'Nothing to promote. `nature library add NATURE` shares a nature that only this project has.';
const NOT_AGREED = 'There is no library yet. `nature library add NATURE` or `nature library join` starts one in';
const NOTED =
  'From now on, `populate` and `library` take note of the natures of each project that they run in, unshared ones too, to suggest those that projects have in common. The library’s seen/ folder keeps hashes of their single words and the roles of their files, but no name, sentence or path.';

const rows = (natures: Listing['natures']): string[] =>
  natures.map(({ id, category, risk, projects, nature }) => {
    const here = nature ? `; this project has it${nature === id ? '' : ` as ${nature}`}` : '';
    return `  ${id}  ${category}, ${risk}, seen in ${counted(projects, 'project')}${here}`;
  });

function suggestionLines({ suggestions }: Listing): string[] {
  if (suggestions.length === 0) return [];
  return ['Seen in several projects; `nature library promote ID` shares one:', ...rows(suggestions)];
}

async function list(command: Command, noted?: string): Promise<void> {
  const listing = await listLibrary(projectOf(command));
  const [agreed, problems] = [hasAgreed(), checkLibrary()];
  print(command, { ...listing, agreed, problems, noted }, () => [
    agreed ? `${counted(listing.natures.length, 'nature')} in ${libraryDir()}` : `${NOT_AGREED} ${libraryDir()}.`,
    ...rows(listing.natures),
    ...suggestionLines(listing),
    ...problems.map(({ file, message, remedy }) => `${file}: ${message} ${remedy}`),
    noted ?? false,
  ]);
}

function printShared(command: Command, shared: Shared[]): void {
  const lines = shared.flatMap(({ id, nature = id, gotchas, method }) => [
    `Shared ${nature}${nature === id ? '' : `, which the library knows as ${id}`}.`,
    ...[...gotchas, ...method.map(({ text }) => text)].map((text) => `  - ${text}`),
  ]);
  const ending = `Whatever names a path, a secret or the project’s history stayed behind. The library is in ${libraryDir()}.`;
  print(command, { shared, noted: shared.length > 0 ? NOTED : undefined }, () =>
    shared.length > 0 ? [...lines, ending, NOTED] : NOTHING_TO_PROMOTE,
  );
}

export function define(library: Command): void {
  library
    .command('list', { isDefault: true })
    .description('list the library’s natures, and those suggested for it')
    .action((_, command) => list(command));
  library
    .command('add <natures...>')
    .description('share natures of this project; this creates the library if there is none')
    .action(async (typed, _, command) => printShared(command, await addToLibrary(projectOf(command), typed)));
  library
    .command('join')
    .description('agree to use the library, and let it note this project’s natures, without sharing any')
    .action(async (_, command) => {
      await recordProject(await describeProject(projectOf(command)));
      await list(command, NOTED);
    });
  library
    .command('promote [natures...]')
    .description('share natures seen in several projects; with none named, list them')
    .option('--all', 'every one that is suggested')
    .action(async (typed, { all }, command) => {
      if (all || typed.length > 0) return printShared(command, await promote(projectOf(command), all ? 'all' : typed));
      const listing = await listLibrary(projectOf(command));
      const lines = suggestionLines(listing);
      print(command, { suggestions: listing.suggestions }, () => (lines.length > 0 ? lines : NOTHING_TO_PROMOTE));
    });
  library
    .command('use <natures...>')
    .description('copy natures into this project; fields that it already has stay')
    .action(async (typed, _, command) => {
      const result = await useNatures(projectOf(command), typed);
      print(command, result, () => [`Using ${result.used.join(', ')}.`, ...appliedLines(result)]);
    });
  library
    .command('remove <nature>')
    .description('take a nature out of the library; projects keep their copies')
    .action(async (typed, _, command) => {
      const entry = requireEntry(typed);
      const kept = (await withLibraryLock(() => withdraw(entry))).map((path) => join(libraryDir(), path));
      print(command, { removed: entry.id, kept }, () => [
        `Removed ${entry.id}.`,
        ...kept.map((path) => `kept  ${path}`),
      ]);
    });
}
