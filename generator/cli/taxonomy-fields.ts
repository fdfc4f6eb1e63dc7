import { type Command, Option } from 'commander';
import { NatureError } from '../base/project/errors.js';
import { LIST_FIELDS, type ListField } from '../knowledge/taxonomy/edit-fields.js';
import type { FieldChanges } from '../populator/evolution/fields.js';
import { repeated } from './context.js';

const LIST_FLAGS: Record<ListField, [flag: string, value: string, help: string]> = {
  signals: ['signal', 'words', 'what a request of this nature says'],
  paths: ['path', 'glob', 'files that such a change edits'],
  adds: ['adds', 'glob', 'files that such a change creates'],
  evidence: ['evidence', 'hash', 'a commit of this nature'],
  constraints: ['constraint', 'text', 'a rule that such a change keeps to'],
  verify: ['verify', 'command', 'a check to run'],
  after: ['after', 'nature', 'a nature that goes first'],
  protectedPaths: ['protected', 'glob', 'files to leave alone'],
};

const flagOf = (list: ListField): string => LIST_FLAGS[list][0];
const removeOption = (list: ListField): Option =>
  new Option(`--remove-${flagOf(list)} <${LIST_FLAGS[list][1]}>`, 'take one out').argParser(repeated);

/** The flags that set a nature's fields. `required` names those that a new nature cannot do without. */
export function withFieldFlags(command: Command, required: string[] = []): Command {
  const options = [
    new Option('--definition <text>', 'what such a change is'),
    new Option('--category <name>', 'the group that it belongs to'),
    new Option('--risk <level>', 'LOW, MEDIUM or HIGH'),
    new Option('--reason <text>', 'why it has that risk'),
    new Option('--executor <skill>', 'the skill that carries it out'),
    new Option('--field-guide <path>', 'the document with its gotchas, or none'),
    new Option('--how-to <link>', 'the project’s own instructions, as PATH#HEADING, or none'),
    new Option(
      '--recipe <line>',
      'replace its recipe: give the title, then each line, or `none` to remove it (repeatable)',
    ).argParser(repeated),
    ...Object.values(LIST_FLAGS).map(([flag, value, help]) =>
      new Option(`--${flag} <${value}>`, `${help} (repeatable)`).argParser(repeated),
    ),
  ];
  for (const option of options) command.addOption(option.makeOptionMandatory(required.includes(option.name())));
  return command;
}

export function withRemovalFlags(command: Command): Command {
  for (const list of LIST_FIELDS) command.addOption(removeOption(list));
  return command.option('--clear <list>', 'empty a list first, as in --clear signal (repeatable)', repeated);
}

function listNamed(typed: string): ListField {
  const list = LIST_FIELDS.find((field) => [field, flagOf(field)].includes(typed.toLowerCase()));
  if (list) return list;
  throw new NatureError(`"${typed}" is not a list.`, `Give --clear one of: ${LIST_FIELDS.map(flagOf).join(', ')}.`);
}

export function changesOf(command: Command): FieldChanges {
  const options = command.opts();
  const lists = (keyOf: (list: ListField) => string): FieldChanges['add'] =>
    Object.fromEntries(LIST_FIELDS.map((list) => [list, options[keyOf(list)]]));
  return {
    ...options,
    add: lists(flagOf),
    remove: lists((list) => removeOption(list).attributeName()),
    clear: (options.clear ?? []).map(listNamed),
  };
}
