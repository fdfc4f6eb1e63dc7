import { oneLine } from '../../base/common/text.js';
import { applyEdits, insertBlock } from '../../base/markdown/edit.js';
import { readOutline } from '../../base/markdown/outline.js';
import { linePrint, readStamp } from '../../base/project/stamp.js';
import { readPassages } from '../../knowledge/evidence/passages.js';
import { inert } from '../../knowledge/render/inert.js';
import { says } from '../evolution/guides.js';

/** Something that a user added to a generated executor. */
export interface MethodStep {
  /** The phase that it stands in, from 1. */
  phase: number;
  text: string;
}

const PHASE = /^Phase (\d)\b/;
const IMPLEMENT = 3;

/** The prose in a generated executor that was not generated. */
export function addedSteps(executor: string): MethodStep[] {
  const stamp = readStamp(executor);
  if (!stamp?.edited) return [];
  const generated = new Set(stamp.baseLines);
  const own = stamp.body
    .split('\n')
    .map((line) => (generated.has(linePrint(line)) && !/^(#|---)/.test(line) ? '' : line));
  return readPassages(own.join('\n')).map(({ heading, parts }) => ({
    phase: Number(PHASE.exec(heading)?.[1] ?? IMPLEMENT),
    text: oneLine(parts.join(' ')),
  }));
}

/** An executor with each step that it lacks at the end of its phase. They count as edits, so updates keep them. */
export function withSteps(executor: string, file: string, steps: MethodStep[]): string {
  return steps.reduce((text, step) => {
    const phase = readOutline(text, file).find(({ title }) => Number(PHASE.exec(title)?.[1]) === step.phase);
    if (!phase || says(text, step.text)) return text;
    const last = phase.lines.findLast((line) => line.text.trim());
    return applyEdits(text, [insertBlock(text, last?.end ?? phase.bodyStart, inert(step.text))]);
  }, executor);
}
