import type { Command } from 'commander';
import { unique } from '../base/common/collections.js';
import { kebabCase, oneLine } from '../base/common/text.js';
import { NatureError } from '../base/project/errors.js';
import { addTerm } from '../knowledge/taxonomy/edit-tree.js';
import { formatNature } from '../knowledge/taxonomy/format.js';
import { blankNature } from '../knowledge/taxonomy/model.js';
import { requireNature, requireTaxonomy } from '../knowledge/taxonomy/store.js';
import { revise } from '../populator/evolution/apply.js';
import { rememberRemoval } from '../populator/evolution/decisions.js';
import { partOf, withChanges } from '../populator/evolution/fields.js';
import { add, merge, remove, rename, split, update } from '../populator/evolution/operations.js';
import { appliedLines } from '../populator/evolution/present.js';
import type { Revision } from '../populator/evolution/revision.js';
import { print, projectOf } from './context.js';
import { changesOf, withFieldFlags, withRemovalFlags } from './taxonomy-fields.js';

const DEFINITION_CHARACTERS = 100;

function list(command: Command): void {
  const { natures } = requireTaxonomy(projectOf(command));
  const categories = unique(natures.map(({ category }) => category));
  const lines = categories.flatMap((category) => [
    category,
    ...natures
      .filter((nature) => nature.category === category)
      .map(({ id, risk, definition }) => `  ${id} (${risk}): ${oneLine(definition, DEFINITION_CHARACTERS)}`),
  ]);
  print(command, { natures }, () => (natures.length > 0 ? lines : 'No natures yet. `nature taxonomy add` adds one.'));
}

function show(typed: string, command: Command): void {
  const taxonomy = requireTaxonomy(projectOf(command));
  const nature = requireNature(taxonomy, typed);
  print(command, { nature }, () => [`Category: ${nature.category}`, formatNature(nature, taxonomy.natures)]);
}

/** Applies and reports an edit, which returns the id of the nature that it concerned. */
async function change(
  command: Command,
  verb: string,
  edit: (revision: Revision) => string | Promise<string>,
): Promise<void> {
  const project = projectOf(command);
  let id = '';
  const applied = await revise(
    project,
    async (revision) => {
      id = await edit(revision);
    },
    { create: command.name() === 'add' },
  );
  const nature = requireTaxonomy(project).natures.find((known) => known.id === id);
  print(command, { nature, ...applied }, () => [`${verb} ${id}.`, ...appliedLines(applied)]);
}

function mergeAll(revision: Revision, typed: string[], command: Command): string {
  const { into, name } = command.opts();
  const { id } = revision.nature(into);
  const sources = new Set(typed.map((source) => revision.nature(source).id).filter((source) => source !== id));
  if (sources.size === 0) throw new NatureError(`${id} cannot be merged into itself.`, 'Name another nature.');
  for (const source of sources) merge(revision, source, id);
  if (name) rename(revision, id, oneLine(name));
  const merged = revision.nature(revision.idNow(id));
  update(revision, withChanges(revision, merged, changesOf(command)));
  return merged.id;
}

export function define(taxonomy: Command): void {
  taxonomy
    .command('list', { isDefault: true })
    .description('list the natures by category')
    .action((_, command) => list(command));
  taxonomy
    .command('show <nature>')
    .description('show every field of a nature')
    .action((typed, _, command) => show(typed, command));
  withFieldFlags(taxonomy.command('add <name>'), ['definition', 'risk'])
    .description('add a nature, creating the taxonomy if there is none')
    .action((name, _, command) =>
      change(command, 'Added', (revision) => {
        add(revision, withChanges(revision, blankNature(name), changesOf(command)));
        return kebabCase(name);
      }),
    );
  withRemovalFlags(withFieldFlags(taxonomy.command('edit <nature>')))
    .description('change a nature’s fields; a list flag adds to its list')
    .action((typed, _, command) =>
      change(command, 'Edited', (revision) => {
        const nature = revision.nature(typed);
        const wanted = withChanges(revision, nature, changesOf(command));
        update(revision, wanted);
        for (const signal of wanted.signals.filter((typed) => !nature.signals.includes(typed))) {
          revision.text = addTerm(revision.text, wanted, signal);
        }
        return nature.id;
      }),
    );
  taxonomy
    .command('rename <nature> <name>')
    .description('rename a nature and its executor, and update what refers to it')
    .action((typed, name, _, command) =>
      change(command, 'Renamed to', (revision) => {
        rename(revision, typed, oneLine(name));
        return kebabCase(name);
      }),
    );
  withFieldFlags(taxonomy.command('merge <natures...>'))
    .description('merge natures into another one')
    .requiredOption('--into <nature>', 'the nature that remains')
    .option('--name <name>', 'a new name for it')
    .action((typed, _, command) => change(command, 'Merged into', (revision) => mergeAll(revision, typed, command)));
  withFieldFlags(taxonomy.command('split <nature> <name>'), ['definition'])
    .description('make a new nature from part of one; the signals and paths given move to it')
    .action((typed, name, _, command) =>
      change(command, 'Split off', (revision) => {
        const whole = revision.nature(typed);
        split(revision, whole.id, withChanges(revision, partOf(whole, name), changesOf(command)));
        return kebabCase(name);
      }),
    );
  taxonomy
    .command('remove <nature>')
    .description('remove a nature; an edited executor and its field guide stay')
    .action((typed, _, command) =>
      change(command, 'Removed', async (revision) => {
        const { id } = revision.nature(typed);
        remove(revision, id);
        await rememberRemoval(revision, id);
        return id;
      }),
    );
}
