import { sumOf } from '../../base/common/collections.js';
import { textHash } from '../../base/common/text.js';
import { type Field, readFields } from '../../base/markdown/fields.js';
import { requireKnownFormat } from '../../base/markdown/header.js';
import { readOutline, type Section, unmarked } from '../../base/markdown/outline.js';
import { sentencesOf } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE } from '../../base/project/layout.js';
import { STEP_KEYS, stepFields } from './labels.js';
import type { Plan, Step } from './model.js';
import { parseStep } from './parse-step.js';

export const MAX_STEPS = 100;
const MAX_FILES = 2000;

export interface StepSource {
  section: Section;
  fields: Field[];
  /** Where the step ends, with the deeper headings that people put below it. */
  end: number;
}

/** A plan with the place of each of its parts, for messages and for edits in place. */
export interface ParsedPlan extends Plan {
  source: { steps: StepSource[]; amendments?: Section };
}

const NUMBERED = /^(?:step\s*\d+[*_]*\s*[:：.)–—-]*|\d+[.)])[*_]*\s*(.*)$/is;

/** The steps count in the order that they stand in, whatever numbers their headings carry. */
export function parsePlan(text: string): ParsedPlan {
  requireKnownFormat(text, PLAN_FILE);
  const refuse = (cause: string, remedy: string, line: number = 1): never => {
    throw new NatureError(cause, remedy, { file: PLAN_FILE, line });
  };
  const source: ParsedPlan['source'] = { steps: [] };
  const steps: Step[] = [];
  const header: Field[] = [];

  for (const section of readOutline(text, PLAN_FILE)) {
    const { title, depth, line } = section;
    const fields = readFields(section.lines, [...STEP_KEYS, 'plan', 'request']);
    const [natureField] = stepFields(fields, 'nature');
    const numbered = NUMBERED.exec(title);
    const last = source.steps.at(-1);
    const below = last && last.end === section.start && depth > last.section.depth;

    if (/^amendments:?$/i.test(title)) source.amendments ??= section;
    else if ((depth > 1 && natureField) || (numbered && !below && (/^step/i.test(title) || fields.length > 0))) {
      if (steps.length === MAX_STEPS) refuse(`There are over ${MAX_STEPS} steps.`, 'Split the plan.', line);
      steps.push(parseStep({ number: steps.length + 1, title: unmarked(numbered?.[1] ?? title), line }, fields));
      source.steps.push({ section, fields, end: section.end });
      if (sumOf(steps, ({ files }) => files.length) > MAX_FILES) {
        refuse(`The plan names over ${MAX_FILES} files.`, 'Name folders or globs in their place.', line);
      }
    } else if (natureField) {
      refuse('These fields belong to no step.', 'Put a `## Step N` heading above them.', natureField.line);
    } else if (below) last.end = section.end;
    else if (!last) header.push(...fields);
  }

  if (steps.length === 0) {
    refuse('The plan has no steps.', 'Add a `## Step 1` heading with `- Nature: ID`, or run `nature plan close`.');
  }
  const value = (key: string): string =>
    header
      .filter((field) => field.key === key)
      .flatMap(sentencesOf)
      .join(' ');
  const request = value('request');
  return { id: unmarked(value('plan')) || textHash(request).slice(0, 8), request, steps, source };
}
