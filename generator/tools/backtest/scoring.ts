import { evenSample, sum } from '../../knowledge/prediction/scores.js';
import type { Question } from './replay.js';

/** A change with one of its files hidden. */
export interface Omission {
  given: string[];
  hidden: string;
  /** One divided by the number of omissions made from this change, so that a large change counts no more than a small one. */
  weight: number;
}

const MOST_HIDDEN = 5;

export function omissionsIn({ paths }: Question): Omission[] {
  if (paths.length < 2) return [];
  const sample = evenSample(paths, MOST_HIDDEN);
  return sample.map((hidden) => ({
    hidden,
    given: paths.filter((path) => path !== hidden),
    weight: 1 / sample.length,
  }));
}

export const shareOf = <T>(items: T[], holds: (item: T) => boolean): number =>
  items.filter(holds).length / items.length;

/** The weighted share of omissions whose hidden file is in the answer. */
export function scoreOmissions(omissions: Omission[], answer: (given: string[]) => string[]): number {
  const found = omissions.filter(({ given, hidden }) => answer(given).includes(hidden));
  return sum(found.map(({ weight }) => weight)) / sum(omissions.map(({ weight }) => weight));
}

export interface NatureChoice {
  /** The nature chosen from the files that really changed. */
  truth?: string;
  /** The natures chosen from the words, best first. */
  guesses: string[];
}

export interface Agreement {
  /** Cohen's measure of agreement beyond chance: 0 for blind guessing, 1 for full agreement. */
  kappa: number;
  inTopThree: number;
  /** How much of the work falls into a single nature, or into none. */
  largestShare: number;
}

export function scoreNatures(choices: NatureChoice[]): Agreement {
  const ids = [...new Set(choices.map(({ truth }) => truth))];
  const shareOfTruth = (id?: string): number => shareOf(choices, ({ truth }) => truth === id);
  const shareOfGuess = (id?: string): number => (id ? shareOf(choices, ({ guesses }) => guesses[0] === id) : 0);
  const within = (depth: number): number =>
    shareOf(choices, ({ truth, guesses }) => truth !== undefined && guesses.slice(0, depth).includes(truth));
  const chance = sum(ids.map((id) => shareOfTruth(id) * shareOfGuess(id)));
  return {
    kappa: chance < 1 ? (within(1) - chance) / (1 - chance) : 0,
    inTopThree: within(3),
    largestShare: Math.max(...ids.map(shareOfTruth)),
  };
}
