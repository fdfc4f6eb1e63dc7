import type { Field } from '../../base/markdown/fields.js';

/** Each property's label as it is written, then the other spellings that are read. In the order of the file. */
export const STEP_LABELS = {
  state: ['State', 'Status'],
  nature: ['Nature'],
  executor: ['Executor', 'Skill'],
  risk: ['Risk'],
  goal: ['Goal'],
  files: ['Files', 'File'],
  constraints: ['Constraints', 'Constraint'],
  doneWhen: ['Done when', 'Done means', 'Definition of done'],
  checks: ['Checks', 'Check', 'Verify'],
  precedents: ['Precedents'],
  checkpoint: ['Checkpoint'],
  changed: ['Changed'],
  commands: ['Commands'],
  handoff: ['Hand-off', 'Handoff'],
  remainingRisk: ['Remaining risk'],
  leftUndone: ['Left undone'],
  accepted: ['Accepted'],
} as const;

export type StepField = keyof typeof STEP_LABELS;

export const STEP_FIELDS = Object.keys(STEP_LABELS) as StepField[];

const keysOf = (name: StepField): string[] => STEP_LABELS[name].map((label) => label.toLowerCase().replace('-', ' '));

export const STEP_KEYS = STEP_FIELDS.flatMap(keysOf);

export const stepFields = (fields: Field[], name: StepField): Field[] => {
  const keys = keysOf(name);
  return fields.filter(({ key }) => keys.includes(key));
};
