import { addToTotal, sumOf } from '../../base/common/collections.js';
import { SCHEMA } from './kinds.js';
import { meritTest } from './merit.js';
import { nameWordsOf, type Seed } from './seeds.js';
import { type Sample, shareOf, weightOf } from './shares.js';

/** A chosen seed, with the commits that no narrower one took from it. */
export interface Group {
  seed: Seed;
  members: Sample[];
}

interface Contender {
  seed: Seed;
  merit: number;
  /** The lower takes a commit from the higher. */
  precedence: number;
  /** Two seeds on one topic would make two natures that nobody can tell apart. */
  topic: string;
  /** The weight of the commits that it has now. */
  held: number;
}

export const FEWEST_COMMITS = 3;
const SMALLEST_SHARE = 0.003;
/** A mere folder with more of the work than this is the project, not a kind of change. */
const WIDEST_SHARE = 0.4;
const WORTH = { scale: 0.1, power: 0.8 };
const HEAP = { from: 0.15, most: 0.3, penalty: 1.5, commits: 30 };
const LEAST_GAIN = 0.05;
/** The share of its own commits that a seed must keep from narrower ones. A folder of siblings is as `joined`. */
const LEAST_KEPT = { plain: 0.5, joined: 0.25 };
const NEARLY_ALL = 0.85;

/** The narrower seed goes first, but a new integration with its migration is an integration. */
function precedenceOf({ extension, kind, files }: Seed): number {
  if (extension) return 1 / files.size - 2;
  return kind === SCHEMA ? 0 : files.size;
}

const topicOf = (seed: Seed): string => seed.kind?.name ?? nameWordsOf(seed).at(-1) ?? seed.key;

/** What a nature with this share of the work is worth. It soon levels off, and a heap is worth less than its parts. */
function worthOf(share: number): number {
  const excess = Math.min(HEAP.most, Math.max(0, share - HEAP.from));
  return 1 - Math.exp(-((Math.max(0, share) / WORTH.scale) ** WORTH.power)) - HEAP.penalty * excess;
}

const isLeftover = ({ kind, additions, members }: Seed, weight: number): boolean =>
  weight < weightOf(members) * (kind?.joined || additions ? LEAST_KEPT.joined : LEAST_KEPT.plain);

/** "CI and Build" is only "CI" when that is nearly all that is left of it. */
function narrowed(seed: Seed, members: Sample[], seeds: Seed[]): Seed {
  if (!seed.kind?.joined) return seed;
  const holdsMost = (part: Seed): boolean => {
    const own = new Set(part.members);
    return shareOf(members, (sample) => own.has(sample)) >= NEARLY_ALL;
  };
  const parts = seeds.filter(({ by }) => by === 'role').sort((a, b) => a.files.size - b.files.size);
  return parts.find(holdsMost) ?? seed;
}

/** Chooses up to `limit` seeds, each time the one that adds the most worth. Best first. */
export function selectGroups(seeds: Seed[], samples: Sample[], limit: number): Group[] {
  const total = weightOf(samples);
  const meritOf = meritTest(samples);
  const isEnough = (members: Sample[]): boolean =>
    members.length >= FEWEST_COMMITS && weightOf(members) >= total * SMALLEST_SHARE;
  const isHeap = ({ by, kind, extension, additions, members }: Seed): boolean =>
    by !== 'file' &&
    !kind &&
    !extension &&
    !additions &&
    members.length > HEAP.commits &&
    weightOf(members) > total * WIDEST_SHARE;
  // The models that mostly change with a migration must not keep the schema out by coming first.
  const migrating = new Set(seeds.find(({ kind }) => kind === SCHEMA)?.members);
  const shadowsSchema = ({ kind, extension, members }: Seed): boolean =>
    kind !== SCHEMA && !extension && shareOf(members, (sample) => migrating.has(sample)) > 1 - LEAST_KEPT.plain;
  const contenders = seeds
    .filter((seed) => isEnough(seed.members) && !isHeap(seed) && !shadowsSchema(seed))
    .map(
      (seed): Contender => ({
        seed,
        merit: meritOf(seed),
        precedence: precedenceOf(seed),
        topic: topicOf(seed),
        held: 0,
      }),
    );

  const chosen: Contender[] = [];
  const holder = new Map<Sample, Contender>();
  const takenBy = ({ seed, precedence }: Contender): Sample[] =>
    seed.members.filter((sample) => precedence < (holder.get(sample)?.precedence ?? Number.POSITIVE_INFINITY));
  const gainOf = (contender: Contender): number => {
    if (chosen.some(({ topic }) => topic === contender.topic)) return 0;
    const taken = takenBy(contender);
    if (!isEnough(taken)) return 0;
    const losses = new Map<Contender, number>();
    for (const sample of taken) {
      const loser = holder.get(sample);
      if (loser) addToTotal(losses, loser, sample.weight);
    }
    // The rest of a folder whose best parts are taken is a leftover, whichever of them came first.
    if (
      isLeftover(contender.seed, weightOf(taken)) ||
      [...losses].some(([{ seed, held }, loss]) => isLeftover(seed, held - loss))
    )
      return 0;
    const lost = sumOf(
      losses,
      ([{ merit, held }, loss]) => merit * (worthOf(held / total) - worthOf((held - loss) / total)),
    );
    const kept = Math.sqrt(weightOf(taken) / weightOf(contender.seed.members));
    return contender.merit * kept * worthOf(weightOf(taken) / total) - lost;
  };

  while (chosen.length < limit) {
    const gains = contenders.map((contender) => (contender.merit > 0 ? gainOf(contender) : 0));
    const gain = gains.reduce((most, own) => Math.max(most, own), 0);
    const best = contenders[gains.indexOf(gain)];
    if (!best || gain < LEAST_GAIN) break;
    for (const sample of takenBy(best)) {
      const loser = holder.get(sample);
      if (loser) loser.held -= sample.weight;
      best.held += sample.weight;
      holder.set(sample, best);
    }
    chosen.push(best);
  }
  return chosen.map((contender) => {
    const members = contender.seed.members.filter((sample) => holder.get(sample) === contender);
    return { seed: narrowed(contender.seed, members, seeds), members };
  });
}
