// Scores `identify` on requests in a user's words. Those in requests.jsonl are model-written and model-labelled.
import picomatch from 'picomatch';
import { unique } from '../../generator/base/common/collections.js';
import type { Identification } from '../../generator/identifier/routing/model.js';
import { shareOf } from '../../generator/tools/backtest/scoring.js';
import { inCheckoutAt, type Located, readJsonLines, withClones } from './checkout.js';
import { type Note, printScores } from './scores.js';

interface Request extends Located {
  request: string;
  /** How many changes it asks for; 0 if it is off topic. */
  steps: 0 | 1 | 2;
  /** Globs, of which one should match a file of the steps or a folder above it. */
  anyOf?: string[];
  /** The same, but all should match. */
  checklist?: string[];
}

const STEP_FIGURES = ['refused when off topic', 'one step for one change', 'two steps for two changes'] as const;

/** Gives what was wrong, if anything. */
function scoreRequest({ steps, anyOf, checklist }: Request, answer: Identification, note: Note): string | undefined {
  const files = answer.steps.flatMap((step) => step.files);
  const isHeld = (glob: string): boolean =>
    files.some((path) => picomatch.isMatch(path, [glob, `${glob}/**`], { dot: true }));
  const stepsAreRight = steps === 0 ? answer.status === 'unmatched' : answer.steps.length === steps;
  note(STEP_FIGURES[steps], stepsAreRight);
  if (anyOf) note('a right file in the steps', anyOf.some(isHeld));
  if (checklist) note('checklist in the steps', shareOf(checklist, isHeld));
  if (steps > 0) note('files in the steps', files.length);
  const missed = checklist?.filter((glob) => !isHeld(glob)) ?? (anyOf && !anyOf.some(isHeld) ? anyOf : []);
  if (stepsAreRight && missed.length === 0) return undefined;
  return `${answer.status}, ${answer.steps.length} of ${steps} steps; missed: ${missed.join(' ')}`;
}

export function scoreRequests(
  clones: string[],
  { data, verbose }: { data?: string; verbose?: boolean },
): Promise<void> {
  const requests = withClones(readJsonLines<Request>(data ?? new URL('requests.jsonl', import.meta.url)), clones);
  return printScores(clones, async (clone, note) => {
    for (const commit of unique(requests.filter((one) => one.clone === clone).map((one) => one.commit))) {
      await inCheckoutAt(clone, commit, (copy) => {
        copy.nature(['populate', '--yes']);
        for (const one of requests.filter((other) => other.commit === commit)) {
          const fault = scoreRequest(one, copy.ask(['identify', '--', one.request]), note);
          if (verbose && fault) console.error(`${one.request}\n  ${fault}`);
        }
      });
    }
  });
}
