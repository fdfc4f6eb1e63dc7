import { inScope } from '../../../base/common/globs.js';
import type { Commit } from '../../../knowledge/evidence/history.js';
import { wordsOf } from '../../../knowledge/evidence/words.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import {
  byAge,
  type DetailedProposal,
  FEWEST_COMMITS,
  globsOf,
  type ProjectState,
  type ProposedEdit,
  touching,
} from '../model.js';
import { merge, rename } from '../operations.js';

const OVERLAP = 0.8;
const LIKE_SIGNALS = 1 / 3;
const FEWEST_SHARED_COMMITS = FEWEST_COMMITS + 2;

/** What two natures are compared by. */
interface ComparedNature {
  nature: Nature;
  signals: string[];
  files: string[];
  fresh: Commit[];
  old: Commit[];
}

/** What both have, and its share of what either has. */
function overlapOf<T>(a: T[], b: T[]): { shared: T[]; all: number; share: number } {
  const inB = new Set(b);
  const shared = [...new Set(a)].filter((item) => inB.has(item));
  const all = new Set([...a, ...b]).size;
  return { shared, all, share: shared.length / Math.max(1, all) };
}

function reasonToMerge(
  a: ComparedNature,
  b: ComparedNature,
): Pick<ProposedEdit, 'label' | 'reason' | 'commits'> | undefined {
  const told = (
    { shared, all, share }: ReturnType<typeof overlapOf>,
    what: string,
  ): Pick<ProposedEdit, 'label' | 'reason'> => ({
    label: `${Math.round(share * 100)}% overlap`,
    reason: `${shared.length} of their ${all} ${what} are the same.`,
  });
  const files = overlapOf(a.files, b.files);
  const common = new Set(files.shared);
  // A commit to a file that both name is no sign that they change together.
  const [ofA, ofB] = [a, b].map(({ fresh, files: own }) => {
    const alone = new Set(own.filter((path) => !common.has(path)));
    return touching(fresh, (path) => alone.has(path));
  });
  const { shared } = overlapOf(ofA ?? [], ofB ?? []);
  const { all } = overlapOf(a.fresh, b.fresh);
  if (shared.length >= Math.max(FEWEST_SHARED_COMMITS, all * OVERLAP)) {
    return { ...told({ shared, all, share: shared.length / all }, 'new commits'), commits: shared };
  }
  const signals = overlapOf(a.signals, b.signals);
  if (signals.share >= OVERLAP) return { ...told(signals, 'signals'), commits: [] };
  // Natures that each cite commits of their own were told apart on purpose, though they live in the same files.
  const [citedA, citedB] = [a.nature.evidence, b.nature.evidence];
  const toldApart = citedA.length > 0 && citedB.length > 0 && overlapOf(citedA, citedB).share < OVERLAP;
  // In a small project every nature has the same files, so they must also be asked for alike, and be in use.
  const telling = signals.share >= LIKE_SIGNALS && all > 0;
  return !toldApart && telling && files.share >= OVERLAP ? { ...told(files, 'files'), commits: [] } : undefined;
}

/** Pairs that overlap by four fifths. The one with more history keeps its name, and each is in one pair at most. */
export function findMerges(state: ProjectState, natures: Nature[]): DetailedProposal[] {
  const compared = natures
    .map((nature): ComparedNature => {
      const files = new Set(state.files.filter(inScope(globsOf(nature))));
      const signals = nature.signals.map((signal) => wordsOf(signal).join(' ') || signal);
      const commits = touching(state.commits, (path) => files.has(path));
      return { nature, signals, files: [...files], ...byAge(state, commits) };
    })
    .sort((a, b) => b.old.length - a.old.length);
  const paired = new Set<ComparedNature>();
  return compared.flatMap((into, i) =>
    compared.slice(i + 1).flatMap((from): DetailedProposal[] => {
      const found = paired.has(into) || paired.has(from) ? undefined : reasonToMerge(into, from);
      if (!found) return [];
      paired.add(into).add(from);
      const [source, target] = [from.nature, into.nature];
      const edit: ProposedEdit = {
        ...found,
        key: `merge ${[source.definition, target.definition].sort().join(' ')}`,
        apply(revision, name) {
          merge(revision, source.id, target.id);
          if (name) rename(revision, target.id, name);
        },
      };
      const lead = `Merge ${source.name} into ${target.name}`;
      return [{ id: `merge-${source.id}`, kind: 'merge', nature: target.id, lead, edits: [edit] }];
    }),
  );
}
