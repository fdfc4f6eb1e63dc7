// Each function takes the plan's text and gives it back with one change, and every other character as it was.

import { kebabCase, oneLine } from '../../base/common/text.js';
import { applyEdits, type Edit, insertBlock, insertLines } from '../../base/markdown/edit.js';
import type { Field } from '../../base/markdown/fields.js';
import { formatFields, formatRest, formatStep, planProse } from './format.js';
import { STEP_FIELDS, type StepField, stepFields } from './labels.js';
import type { Step } from './model.js';
import { type ParsedPlan, parsePlan, type StepSource } from './parse.js';

function locate(text: string, number: number): { step: Step; place: StepSource; plan: ParsedPlan } {
  const plan = parsePlan(text);
  const [step, place] = [plan.steps[number - 1], plan.source.steps[number - 1]];
  if (!step || !place) throw new Error(`The plan has no step ${number}`);
  return { step, place, plan };
}

const bulletOf = (field?: Field): string => (field && /^\s*[-*+]\s/.test(field.marker) ? field.marker : '- ');

/** Where the text before `offset` ends, blank lines and the line end aside. */
const contentEnd = (text: string, offset: number): number => text.slice(0, offset).trimEnd().length;

/** Rewrites what follows the label. A list that only grows keeps its entries as they were typed. */
function rewrite(text: string, field: Field, was: string, rest: string): Edit {
  const end = contentEnd(text, field.end);
  if (was !== '' && rest.startsWith(`${was}\n`)) return { start: end, end, text: rest.slice(was.length) };
  // A comment after a value on the label's line stays.
  const inline = field.children.length === 0 && !rest.startsWith('\n');
  return { start: contentEnd(text, field.valueStart), end: inline ? field.valueEnd : end, text: rest };
}

/** Sets the given fields of a step; an empty value removes its line. */
export function updateStep(text: string, number: number, changes: Partial<Step>): string {
  const { step, place } = locate(text, number);
  const updated = { ...step, ...changes };
  const last = place.fields.at(-1);
  const edits: Edit[] = [];
  const added: StepField[] = [];
  for (const name of STEP_FIELDS) {
    const [first, ...repeats] = stepFields(place.fields, name);
    const [was, rest] = [formatRest(step, name, bulletOf(first)), formatRest(updated, name, bulletOf(first))];
    if (was === rest) continue;
    if (!first) added.push(name);
    else if (rest) edits.push(rewrite(text, first, repeats.length > 0 ? '' : was, rest));
    for (const { start, end } of first && !rest ? [first, ...repeats] : repeats) edits.push({ start, end, text: '' });
  }
  if (added.length > 0) {
    const offset = last?.end ?? place.section.lines.findLast(({ text }) => text.trim())?.end ?? place.section.bodyStart;
    // Prose right below would read as a wrapped line of the last field.
    const gap = place.section.lines.find(({ start }) => start === offset)?.text.trim() ? '\n' : '';
    edits.push(insertLines(text, offset, formatFields(updated, added, bulletOf(last)) + gap));
  }
  return applyEdits(text, edits);
}

/** Gives a step another nature. Its heading follows, unless a person gave it a title of their own. */
export function changeNature(text: string, number: number, name: string, changes: Partial<Step>): string {
  const { step, place } = locate(text, number);
  const { start, bodyStart } = place.section;
  const heading = text.slice(start, bodyStart).trimEnd();
  const title = /\d+[:.)]\s+(.+)$/.exec(heading)?.[1] ?? '';
  const updated = updateStep(text, number, changes);
  if (kebabCase(title) !== step.nature) return updated;
  const end = start + heading.length;
  return applyEdits(updated, [{ start: end - title.length, end, text: oneLine(name) }]);
}

function renumber(text: string): string {
  const edits = parsePlan(text).source.steps.flatMap(({ section }, i) => {
    const heading = /^(\W*(?:step\s*)?)(\d+)/i.exec(text.slice(section.start, section.bodyStart));
    if (!heading) return [];
    return [
      { start: section.start + (heading[1]?.length ?? 0), end: section.start + heading[0].length, text: `${i + 1}` },
    ];
  });
  return applyEdits(text, edits);
}

/** Adds a step at the place of its `number`. */
export function insertStep(text: string, step: Step, title: string): string {
  const places = parsePlan(text).source.steps;
  const offset = places[step.number - 1]?.section.start ?? places.at(-1)?.end ?? text.length;
  return renumber(applyEdits(text, [insertBlock(text, offset, formatStep(step, title, places[0]?.section.depth))]));
}

/** Moves a step in front of step `before`, or to the end when there is no such step. */
export function moveStep(text: string, number: number, before: number): string {
  if (before === number || before === number + 1) return text;
  const { place, plan } = locate(text, number);
  const offset = plan.source.steps[before - 1]?.section.start ?? plan.source.steps.at(-1)?.end ?? text.length;
  const cut = { start: place.section.start, end: place.end, text: '' };
  return renumber(applyEdits(text, [cut, insertBlock(text, offset, text.slice(cut.start, cut.end))]));
}

export function addAmendment(text: string, what: string, reason: string): string {
  const entry = `- ${planProse(`${what}: ${reason}`)}`;
  const section = parsePlan(text).source.amendments;
  if (!section) return applyEdits(text, [insertBlock(text, text.length, `## Amendments\n${entry}`)]);
  const end = contentEnd(text, section.end);
  // A command that was killed and is run again has written its entry already.
  if (text.slice(0, end).endsWith(entry)) return text;
  return applyEdits(text, [{ start: end, end, text: `\n${entry}` }]);
}
