import { FIELDS } from '../host/fields.js';
import type { Repair, Rule } from '../model.js';
import type { Component } from '../read/component.js';
import { lineAt } from '../read/file.js';
import { isDocumentation } from './placement.js';

/** The consequence, for a message, when Claude Code cannot read the front matter. */
export function lostFieldsConsequence({ kind, home }: Component): string {
  if (kind === 'agent' && home.kind !== 'plugin') return 'every field is lost and the agent is not loaded';
  return `every field is silently lost, the description included`;
}

const FIELD_LINE = new RegExp(`^[ \\t]*(${[...Object.keys(FIELDS.skill), 'tools'].join('|')})[ \\t]*[:=]`);
const FENCE_LIKE = /^[\s\uFEFF\u200B]*(--+( ?\w+)?|[–—]+-*|\+\+\+|``` ?ya?ml)\s*$/;
/** Only this many lines are searched for misplaced front matter. Fields further down are an example in the text. */
const LINES_ABOVE = 60;
/** A line counts as the opening of front matter only if a known field follows within this many lines. */
const LINES_TO_FIELD = 6;

/** The index of the line that the author meant to open the front matter. */
function intendedOpeningLine({ text, block }: Component): number | undefined {
  if (block) return undefined;
  const lines = text.split('\n', LINES_ABOVE);
  const hasFieldBelow = (at: number): boolean =>
    lines.slice(at + 1, at + 1 + LINES_TO_FIELD).some((line) => FIELD_LINE.test(line));
  if (FIELD_LINE.test(lines[0] ?? '') || /^---(?!\r(?!\n))/.test(text)) return 0;
  const index = lines.findIndex((line, at) => FENCE_LIKE.test(line) && hasFieldBelow(at));
  // A code fence on the first line wraps the whole file; one further down holds an example.
  const inExample = lines.slice(1, index + 1).some((line) => /^\s*(```|~~~)/.test(line));
  return index >= 0 && !inExample ? index : undefined;
}

/** Whether another rule explains why the fields were not read. */
export const hasUnreadFrontMatter = (component: Component): boolean =>
  component.block
    ? component.block.error !== undefined || isCut(component)
    : intendedOpeningLine(component) !== undefined || component.text.startsWith('---');

/** The first `---` stands inside a line, or is indented under a field, with the real fence still to come. */
export function isCut({ text, block }: Component): boolean {
  if (!block || text[block.end - 1] === '\n') return false;
  const [ownLine = '', ...later] = text.slice(block.end).split('\n');
  const next = later.find((line) => /^\S/.test(line) && !/^[\w-]+:|^- /.test(line));
  return /[^\s-]/.test(ownLine) || next?.trim() === '---';
}

function moveBelow({ text }: Component, index: number): Repair | undefined {
  const lines = text.split(/(?<=\n)/);
  const closing = lines.findIndex((line, i) => i > index && /^---\s*\n/.test(line));
  const above = lines.slice(0, index).join('');
  if (closing < 0 || !/^---\s*$/.test(lines[index] ?? '') || above.includes('```')) return undefined;
  const block = lines.slice(index, closing + 1).join('');
  if (!above.trim()) return { kind: 'edit', edit: { start: 0, end: above.length, text: '' } };
  return { kind: 'edit', edit: { start: 0, end: above.length + block.length, text: block + above } };
}

const notFirst: Rule<Component> = {
  id: 'front-matter-not-first',
  severity: 'error',
  summary: 'Something stands above the opening `---`, so no field is read.',
  fix: 'Moves it below the front matter.',
  *check(component) {
    const index = intendedOpeningLine(component);
    if (!index || isDocumentation(component.file)) return;
    yield {
      cause: `The front matter starts on line ${index + 1}. With text or a blank line before the opening ---, ${lostFieldsConsequence(component)}.`,
      remedy: 'Make --- the very first line of the file, and move what is above it below the closing ---.',
      repair: moveBelow(component, index),
    };
  },
};

const fence: Rule<Component> = {
  id: 'front-matter-fence',
  severity: 'error',
  summary: 'The opening or closing `---` is missing or mistyped, or the front matter is code, which is never run.',
  *check(component) {
    if (intendedOpeningLine(component) !== 0) return;
    const first = component.text.split('\n', 1)[0]?.trimEnd() ?? '';
    yield first === '---'
      ? {
          cause: `The YAML front matter is unclosed: the closing --- delimiter is missing, so ${lostFieldsConsequence(component)}.`,
          remedy: 'End the fields with a line of exactly three hyphens.',
        }
      : {
          cause: `The first line is "${first.slice(0, 40)}" where the opening --- delimiter must start the file, so ${lostFieldsConsequence(component)}.`,
          remedy: 'Write the front matter as YAML, with a line of exactly three hyphens before and after it.',
        };
  },
};

/** Inside double quotes, YAML reads this as a hyphen. */
export const withoutFence = (quoted: string): string => quoted.replaceAll('---', '-\\u002d-');

const cut: Rule<Component> = {
  id: 'front-matter-cut',
  severity: 'error',
  summary: 'A `---` inside a value or comment ends the front matter there, even in quotes.',
  fix: 'Escapes it in a value of one line.',
  *check(component) {
    const { text, block } = component;
    if (!block || !isCut(component)) return;
    const entry = block.entries.at(-1);
    const start = entry?.valueStart ?? 0;
    const value = /.*/.exec(text.slice(start))?.[0].trimEnd() ?? '';
    const quoted = /^"[^"\\]*"$/.test(value) ? value : /^["'[{|>]/.test(value) ? undefined : JSON.stringify(value);
    const repairable =
      entry && quoted && start + value.length > block.end && !/^\s*\n[ \t]+\S/.test(text.slice(start + value.length));
    yield {
      line: lineAt(text, block.end),
      cause: `Claude Code ends the YAML front matter at the first ---, even inside a value or quotes, so ${block.error ? lostFieldsConsequence(component) : `${entry?.key ?? 'it'} is cut off (truncated) here and later fields are lost`}.`,
      remedy: 'Use another dash, or write -\\u002d- inside double quotes.',
      repair: repairable
        ? { kind: 'edit', edit: { start, end: start + value.length, text: withoutFence(quoted) } }
        : undefined,
    };
  },
};

export const FENCE_RULES = [notFirst, fence, cut];
