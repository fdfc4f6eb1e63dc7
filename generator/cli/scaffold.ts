import type { Command } from 'commander';
import { createdPaths, diffOf, editedPaths, scaffoldLines } from '../executor/scaffold/present.js';
import { type ScaffoldOptions, scaffold } from '../executor/scaffold/scaffold.js';
import { checkRequest } from '../identifier/routing/request.js';
import { print, projectOf } from './context.js';

export function define(command: Command): void {
  command
    .argument('[request...]', 'what to add, in your own words')
    .option('--nature <id>', 'follow this nature’s recipe, whatever the words suggest')
    .option('--name <name>', 'the new name, as its own file should spell it')
    .option('--like <sibling>', 'copy this earlier one, in place of the most similar')
    .option('--dry-run', 'show the diff, and write nothing')
    .action(async (words: string[], { dryRun = false, ...options }: ScaffoldOptions & { dryRun?: boolean }) => {
      const request = words.join(' ').trim();
      if (request || !options.nature) checkRequest(request);
      const result = await scaffold({ ...projectOf(command), readOnly: dryRun }, request, options);
      const { files, ...fields } = result;
      const diff = dryRun ? await diffOf(files) : undefined;
      const data = { ...fields, created: createdPaths(result), edited: editedPaths(result), dryRun, diff };
      print(command, data, () => [diff, ...scaffoldLines(result, dryRun)]);
    });
}
