import { wordsOf } from '../evidence/words.js';
import type { Seed } from './seeds.js';
import { addTo, isCode, type Sample, sum, weightOf } from './shares.js';

/** A chosen seed, with the commits that no narrower one took from it. */
export interface Group {
  seed: Seed;
  members: Sample[];
}

export const T = {
  known: 1.5,
  role: 2.2,
  ext: 3,
  base: 0.15,
  coh: 0.5,
  widest: 0.4,
  pw: 1,
  term: 0.95,
  file: 1,
  floor: 0.02,
  tmpl: 1.5,
};
const FEWEST_COMMITS = 3;
const SMALLEST_SHARE = 0.01;

/** How well the words of a subject tell these commits from the rest, from 0 to 1; each is judged without itself. */
function distinctnessTest(samples: Sample[]): (members: Sample[]) => number {
  const words = new Map(samples.map((sample) => [sample, [...new Set(wordsOf(sample.commit.subject))]]));
  const countIn = (group: Sample[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const sample of group) for (const word of words.get(sample) ?? []) addTo(counts, word, 1);
    return counts;
  };
  const everywhere = countIn(samples);
  return (members) => {
    const inside = countIn(members);
    const precision = (word: string): number => ((inside.get(word) ?? 0) - 1) / ((everywhere.get(word) ?? 0) + 1);
    const best = sum(members, (sample) => sample.weight * Math.max(0, ...(words.get(sample) ?? []).map(precision)));
    const chance = members.length / (samples.length + 1);
    return Math.max(0, (best / weightOf(members) - chance) / (1 - chance));
  };
}

const isSupporting = ({ by, files }: Seed): boolean => by === 'role' && ![...files].some(isCode);

/** Lower takes a commit from higher: a new integration with its migration is an integration, not a schema change. */
const precedenceOf = (seed: Seed): number =>
  seed.extension ? -1 / seed.files.size : isSupporting(seed) ? 0 : seed.files.size;

function recognitionOf(seed: Seed): number {
  if (seed.extension) return T.ext;
  if (seed.by === 'role') return isSupporting(seed) ? T.role : T.tmpl;
  return (seed.kind ? T.known : 1) * (seed.by === 'term' ? T.term : seed.by === 'file' ? T.file : 1);
}

/**
 * Chooses up to `limit` seeds, one at a time, that together say the most about the `open` commits: the entropy of the
 * split, with each part weighed by how well its files keep together and its subjects stand out.
 */
export function selectGroups(seeds: Seed[], samples: Sample[], open: Set<Sample>, limit: number): Group[] {
  const total = weightOf(samples);
  const distinctness = distinctnessTest(samples);
  const information = (weight: number): number => (weight > 0 ? (-weight / total) * Math.log(weight / (total + 1)) : 0);
  const contenders = seeds.flatMap((seed) => {
    const members = seed.members.filter((sample) => open.has(sample));
    const weight = weightOf(seed.members);
    if (members.length < FEWEST_COMMITS || weight < (total * SMALLEST_SHARE) / 2) return [];
    if (weight > total * T.widest && !seed.kind && !seed.extension && seed.by !== 'file' && samples.length > 60)
      return [];
    const cohesion = isSupporting(seed) ? 1 : weight / seed.touching;
    const quality = recognitionOf(seed) * cohesion ** T.coh * (T.base + distinctness(seed.members)) ** T.pw;
    return [{ seed, members, quality, precedence: precedenceOf(seed), held: 0 }];
  });
  type Contender = (typeof contenders)[number];

  const holder = new Map<Sample, Contender>();
  const takenBy = ({ members, precedence }: Contender): Sample[] =>
    members.filter((sample) => precedence < (holder.get(sample)?.precedence ?? Number.POSITIVE_INFINITY));
  const gainOf = (contender: Contender): number => {
    const taken = takenBy(contender);
    const weight = weightOf(taken);
    if (taken.length < FEWEST_COMMITS || weight < (total * SMALLEST_SHARE) / 2) return 0;
    const losses = new Map<Contender | undefined, number>();
    for (const sample of taken) addTo(losses, holder.get(sample), sample.weight);
    // What a seed keeps of itself; the rest of a folder whose best parts are taken is less of a kind.
    const kept = Math.sqrt(weight / weightOf(contender.seed.members));
    const lost = sum(losses, ([loser, loss]) =>
      loser
        ? loser.quality * (information(loser.held) - information(loser.held - loss)) + (loss > loser.held * 0.6 ? 1 : 0)
        : 0,
    );
    return contender.quality * kept * information(weight) - lost;
  };

  const chosen: Contender[] = [];
  while (chosen.length < limit) {
    const gains = contenders.map((contender) => (chosen.includes(contender) ? 0 : gainOf(contender)));
    const gain = Math.max(0, ...gains);
    const best = contenders[gains.indexOf(gain)];
    if (!best || gain < T.floor) break;
    for (const sample of takenBy(best)) {
      const loser = holder.get(sample);
      if (loser) loser.held -= sample.weight;
      best.held += sample.weight;
      holder.set(sample, best);
    }
    chosen.push(best);
  }
  return chosen.map((contender) => ({
    seed: contender.seed,
    members: contender.members.filter((sample) => holder.get(sample) === contender),
  }));
}
