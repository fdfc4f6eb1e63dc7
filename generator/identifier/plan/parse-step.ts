import { kebabCase } from '../../base/common/text.js';
import type { Field } from '../../base/markdown/fields.js';
import { unmarked } from '../../base/markdown/outline.js';
import { commandsOf, isNone, sentencesOf, splitList } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE } from '../../base/project/layout.js';
import { parseRisk } from '../../knowledge/taxonomy/model.js';
import { STEP_LABELS, type StepField, stepFields } from './labels.js';
import type { Step, StepState } from './model.js';

const STATE_WORDS: Record<StepState, string[]> = {
  pending: ['', 'pending', 'todo', 'to-do', 'not-started', 'planned'],
  'in-progress': ['in-progress', 'started', 'active', 'doing', 'wip'],
  done: ['done', 'finished', 'complete', 'completed'],
  skipped: ['skipped', 'skip', 'dropped', 'cancelled', 'canceled'],
};

const NEW_MARK = /\s[([]new(?: files?)?[)\]]$/i;

/** Reads `done`, `**In progress**` and `skipped (not needed)`. */
function parseState(text: string): StepState | undefined {
  const word = kebabCase(text.split(/\s[(—–-]/)[0] ?? '');
  return (Object.keys(STATE_WORDS) as StepState[]).find((state) => STATE_WORDS[state].includes(word));
}

/** The paths of one line, each with whether `(new)` follows it. */
function readPaths(text: string): { path: string; isNew: boolean }[] {
  let from = 0;
  return splitList(text).map((entry) => {
    from = text.indexOf(entry, from) + entry.length;
    const isNew = NEW_MARK.test(entry) || /^\S?\s{0,3}[([]new\b/i.test(text.slice(from, from + 12));
    const bare = entry.replace(NEW_MARK, '').trim();
    // A remark after a path that is not in quotes, as in `a.css (the header only)`.
    const path = /\.\w+ \(.*\)$/.test(bare.slice(-200)) ? bare.slice(0, bare.lastIndexOf(' (')) : bare;
    return { path: path.replaceAll('\\', '/').replace(/^\.\/(?=.)/, ''), isNew };
  });
}

export interface StepHeading {
  number: number;
  /** What follows `Step 1:`. It names the nature where no field does. */
  title: string;
  line: number;
}

export function parseStep({ number, title, line }: StepHeading, fields: Field[]): Step {
  const refuse = (cause: string, remedy: string, at: number = line): never => {
    throw new NatureError(cause, remedy, { file: PLAN_FILE, line: at });
  };
  const lineOf = (name: StepField): number | undefined => stepFields(fields, name)[0]?.line;
  const list = (name: StepField, read: (field: Field) => string[] = sentencesOf): string[] => [
    ...new Set(stepFields(fields, name).flatMap(read)),
  ];
  const prose = (name: StepField): string => list(name).join(' ');
  const single = (name: StepField): string => {
    const [first, second] = stepFields(fields, name);
    if (second && second.value !== first?.value) {
      const remedy = 'Keep one of them, or put a `## Step N` heading above the second step.';
      refuse(`Step ${number} has two ${STEP_LABELS[name][0]} lines.`, remedy, second.line);
    }
    return first && !isNone(first.value) ? unmarked(first.value) : '';
  };

  const nature = kebabCase(single('nature') || title);
  if (!nature) refuse(`Step ${number} has no Nature.`, 'Add a line such as `- Nature: schema-change`.');
  const state =
    parseState(single('state')) ??
    refuse(
      `The State of step ${number} is "${single('state')}".`,
      'Write pending, in progress, done or skipped.',
      lineOf('state'),
    );
  const risk = parseRisk(single('risk'))?.risk;
  if (single('risk') && !risk) {
    refuse(`The Risk of step ${number} is "${single('risk')}".`, 'Write LOW, MEDIUM or HIGH.', lineOf('risk'));
  }
  const files = list('files').flatMap(readPaths);
  return {
    number,
    state,
    nature,
    executor: single('executor').replace(/^\/|\.md$/g, '') || nature,
    risk,
    goal: prose('goal'),
    files: [...new Set(files.map(({ path }) => path))],
    newFiles: [...new Set(files.filter(({ isNew }) => isNew).map(({ path }) => path))],
    constraints: list('constraints'),
    doneWhen: prose('doneWhen'),
    checks: list('checks', commandsOf),
    precedents: list('precedents'),
    checkpoint: single('checkpoint') || undefined,
    changed: list('changed').flatMap(splitList),
    commands: list('commands'),
    handoff: prose('handoff'),
    remainingRisk: prose('remainingRisk'),
    leftUndone: prose('leftUndone'),
    accepted: prose('accepted'),
  };
}
