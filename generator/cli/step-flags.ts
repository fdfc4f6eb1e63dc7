import type { Command } from 'commander';
import type { Project } from '../base/project/root.js';
import { requireText, type StepInput, scopeEntries } from '../identifier/plan/draft.js';

export interface StepFlags {
  /** What came before any --step. */
  shared: StepInput;
  steps: (StepInput & { nature: string })[];
}

/** Adds the flags that describe steps. Each belongs to the --step before it. Returns the way to read them. */
export function addStepFlags(command: Command): (project: Project) => StepFlags {
  const { shared, steps }: StepFlags = { shared: {}, steps: [] };
  const set = (key: 'goal' | 'doneWhen', what: string) => (text: string) => {
    (steps.at(-1) ?? shared)[key] = requireText(text, what);
  };
  const add = (key: 'files' | 'constraints' | 'checks', what: string) => (text: string) => {
    const input = steps.at(-1) ?? shared;
    input[key] = [...(input[key] ?? []), requireText(text, what)];
  };
  command
    .option(
      '--step <nature>',
      'add a step of this nature; --goal to --check describe the --step before them',
      (nature) => steps.push({ nature }),
    )
    .option('--goal <text>', 'what the step is to achieve', set('goal', 'goal'))
    .option('--file <path>', 'a file, folder or glob that it may change (repeatable)', add('files', 'path'))
    .option('--constraint <text>', 'what it must respect (repeatable)', add('constraints', 'constraint'))
    .option('--done-when <text>', 'how to tell that it is done', set('doneWhen', 'text of --done-when'))
    .option('--check <command>', 'a check, in place of the nature’s (repeatable)', add('checks', 'check'));
  return (project) => {
    for (const input of [shared, ...steps]) input.files = scopeEntries(project, input.files ?? []);
    return { shared, steps };
  };
}
