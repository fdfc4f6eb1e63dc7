import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { counted, digest } from '../../base/common/text.js';
import { type DecodedText, encodeExactly } from '../../base/project/encoding.js';
import { NatureError } from '../../base/project/errors.js';
import { PLAN_FILE, STATE_DIR } from '../../base/project/layout.js';
import { LIMITS } from '../../base/project/limits.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { writeInside } from '../../base/project/write.js';
import type { Plan, Step } from './model.js';
import { type ParsedPlan, parsePlan } from './parse.js';

export interface StoredPlan extends ParsedPlan {
  document: DecodedText;
}

export const hasPlan = (project: Project): boolean => existsSync(join(project.root, PLAN_FILE));

/** Undefined when the project has none; a broken one is refused with its line. */
export function readPlan(project: Project): StoredPlan | undefined {
  const document = readDocument(project.root, PLAN_FILE);
  return document && { ...parsePlan(document.text), document };
}

/** For work that must go on when the plan is broken, such as an undo. */
export function readPlanIfValid(project: Project): StoredPlan | undefined {
  try {
    return readPlan(project);
  } catch (error) {
    if (error instanceof NatureError) return undefined;
    throw error;
  }
}

export function noPlan(): never {
  throw new NatureError(
    `This project has no ${PLAN_FILE}.`,
    'Run `nature plan new REQUEST`. A single step needs no plan: `nature step start --request TEXT`.',
  );
}

export const requirePlan = (project: Project): StoredPlan => readPlan(project) ?? noPlan();

export function requireStep({ steps }: Plan, number: number): Step {
  const step = steps[number - 1];
  if (step) return step;
  throw new NatureError(
    `There is no step ${number}: the plan has ${counted(steps.length, 'step')}.`,
    '`nature plan show` lists them.',
  );
}

/** The bytes to write, in the encoding of the `original`. Refuses what could not be read again. */
export function encodePlan(text: string, original?: DecodedText): Buffer {
  const bytes = original ? encodeExactly({ ...original, text }, PLAN_FILE) : Buffer.from(text);
  if (bytes.length > LIMITS.documentBytes) {
    throw new NatureError(
      `The plan would have ${bytes.length} bytes; the limit is ${LIMITS.documentBytes}.`,
      'Shorten the text, or name folders in place of many files. Nothing was changed.',
    );
  }
  parsePlan(text);
  return bytes;
}

/** Call it inside `withLock`, with the plan as it was read there. */
export function savePlan(project: Project, text: string, { document }: StoredPlan): void {
  writeInside(project.root, PLAN_FILE, encodePlan(text, document));
}

/** Copies the plan, readable or not, to the state folder, and returns where. */
export function archivePlan(project: Project): string {
  const bytes = readFileSync(resolveInside(project.root, PLAN_FILE));
  const path = `${STATE_DIR}/plans/${digest(bytes).slice(0, 10)}.md`;
  writeInside(project.root, path, bytes);
  return path;
}

export const removePlan = (project: Project): void => rmSync(join(project.root, PLAN_FILE));
