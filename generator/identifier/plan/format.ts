import { counted, oneLine, printable } from '../../base/common/text.js';
import { FORMAT_HEADER } from '../../base/markdown/header.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan, quoted } from '../../base/markdown/values.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { STEP_FIELDS, STEP_LABELS, type StepField } from './labels.js';
import type { Plan, Step } from './model.js';

const CHANGED_SHOWN = 200;
const FILES_ON_ONE_LINE = 3;

/**
 * Text as one line of the plan, without secrets, since the plan may be committed. A closing `-->` gets a full stop,
 * because the parser would otherwise drop the end of the line as an HTML comment.
 */
export const planText = (text: string): string => redactSecrets(oneLine(text)).replace(/-->$/, '-->.');

/** The same for a sentence, in which words such as `<details>` must not be rendered as Markdown. Not for commands. */
export const planProse = (text: string): string => asText(planText(text));

const pathText = (path: string): string => quoted(printable(path).replaceAll('\n', ' '), '`');
const inlineIfFew = (entries: string[]): string | string[] =>
  entries.length > FILES_ON_ONE_LINE ? entries : entries.join(', ');

/** What follows a field's label: text for its own line, or entries for a list below it. Empty when unset. */
function formatValue(step: Partial<Step>, field: StepField): string | string[] {
  switch (field) {
    case 'state':
      return step.state?.replace('-', ' ') ?? '';
    case 'executor':
      return step.executor ? `/${step.executor}` : '';
    case 'files':
      return (step.files ?? []).map((path) => `${pathText(path)}${step.newFiles?.includes(path) ? ' (new)' : ''}`);
    case 'changed': {
      const shown = (step.changed ?? []).slice(0, CHANGED_SHOWN).map(pathText);
      const more = (step.changed?.length ?? 0) - shown.length;
      return inlineIfFew(more > 0 ? shown.with(-1, `${shown.at(-1)} (and ${counted(more, 'other')})`) : shown);
    }
    case 'checks':
      return (step.checks ?? []).map((command) => codeSpan(planText(command))).join(', ');
    case 'precedents':
      return (step.precedents ?? []).map(planProse);
    case 'constraints':
    case 'commands':
      return (step[field] ?? []).map(planText);
    case 'nature':
    case 'risk':
    case 'checkpoint':
      return planText(step[field] ?? '');
    default:
      return planProse(step[field] ?? '');
  }
}

/** All that follows a label's colon, without the last line end. Empty when unset. */
export function formatRest(step: Partial<Step>, field: StepField, bullet: string = '- '): string {
  const value = formatValue(step, field);
  return typeof value === 'string' ? value && ` ${value}` : value.map((entry) => `\n  ${bullet}${entry}`).join('');
}

/** The lines of those fields that are set. */
export function formatFields(step: Partial<Step>, fields: StepField[] = STEP_FIELDS, bullet: string = '- '): string {
  return fields
    .map((field) => [STEP_LABELS[field][0], formatRest(step, field, bullet)])
    .filter(([, rest]) => rest)
    .map(([label, rest]) => `${bullet}${label}:${rest}\n`)
    .join('');
}

export const formatStep = (step: Step, title: string, depth: number = 2): string =>
  `${'#'.repeat(depth)} Step ${step.number}: ${oneLine(title)}\n${formatFields(step)}`;

/** A whole new file. An existing one is only ever edited in place. */
export function formatPlan({ id, request, steps }: Plan, titleOf: (step: Step) => string): string {
  return [
    `# Execution Plan\n${FORMAT_HEADER}\n`,
    `- Plan: ${id}\n- Request: ${planProse(request)}\n`,
    ...steps.map((step) => formatStep(step, titleOf(step))),
  ].join('\n');
}
