import { posix } from 'node:path';
import { addToGroup, tally } from '../../../base/common/collections.js';
import { inScope } from '../../../base/common/globs.js';
import { compareText } from '../../../base/common/text.js';
import { codeSpan } from '../../../base/markdown/values.js';
import { areaOutline } from '../../../knowledge/discovery/areas.js';
import { phrasebookOf } from '../../../knowledge/discovery/phrases.js';
import { bestPrecedents, CITED_COMMITS } from '../../../knowledge/discovery/precedents.js';
import { riskOf } from '../../../knowledge/discovery/risk.js';
import { weighCommits } from '../../../knowledge/discovery/weighted-commits.js';
import type { Commit } from '../../../knowledge/evidence/history.js';
import { isBookkeeping, isTest } from '../../../knowledge/evidence/roles.js';
import { wordsOf } from '../../../knowledge/evidence/words.js';
import { blankNature, highestRisk, type Nature } from '../../../knowledge/taxonomy/model.js';
import { partOf } from '../fields.js';
import {
  byAge,
  type DetailedProposal,
  FEWEST_COMMITS,
  globsOf,
  type ProjectState,
  recurs,
  touching,
} from '../model.js';
import { split } from '../operations.js';

const FEWEST_IN_A_PART = FEWEST_COMMITS + 1;
/** Each part has at least this share of the nature's new commits, and the two together most of them. */
const SHARES = { each: 0.25, together: 0.75 };
/** At most this share of a part's commits touch a file that the other part touches. */
const CROSSING = 0.15;
/** A word marks a part when this share of its subjects have it, and hardly any of the other's. */
const TELLING = 0.4;

/** The commits of a nature that lie in one folder. */
interface FolderWork {
  folder: string;
  commits: Commit[];
}

const workOf = ({ files }: Commit): string[] =>
  files.map(({ path }) => path).filter((path) => !isBookkeeping(path) && !isTest(path));

/** The folder that most of these commits touch, with those commits. */
function busiest(commits: Commit[], isOwn: (path: string) => boolean): FolderWork | undefined {
  const byFolder = new Map<string, Commit[]>();
  for (const commit of commits) {
    for (const folder of new Set(workOf(commit).filter(isOwn).map(posix.dirname))) {
      addToGroup(byFolder, folder, commit);
    }
  }
  const parts = [...byFolder].map(([folder, inside]) => ({ folder, commits: inside }));
  return parts.sort((a, b) => b.commits.length - a.commits.length || compareText(a.folder, b.folder))[0];
}

function standsApart(part: FolderWork, other: FolderWork): boolean {
  const theirs = new Set(other.commits.flatMap(workOf));
  if (touching(part.commits, (path) => theirs.has(path)).length > part.commits.length * CROSSING) return false;
  const [here = [], there = []] = [part, other].map(({ commits }) => commits.map(({ subject }) => wordsOf(subject)));
  const shareOf = (word: string, subjects: string[][]): number =>
    subjects.filter((words) => words.includes(word)).length / subjects.length;
  return here.flat().some((word) => shareOf(word, here) >= TELLING && shareOf(word, there) <= CROSSING);
}

/** Where a part lives. The project's root is no place, so there its busiest files stand for it. */
function globsOfPart({ folder, commits }: FolderWork): string[] {
  if (folder !== '.') return [`${folder}/*`];
  const files = tally(commits.flatMap(workOf).filter((path) => !path.includes('/')));
  return files.filter(({ count }, i) => i === 0 || count > 1).map(({ name }) => name);
}

/** The nature that the part would be. It takes the globs that are its alone, or else its folder. */
function draftPart(state: ProjectState, whole: Nature, part: FolderWork, rest: FolderWork): Nature {
  const { commits, files, natures } = state;
  const globs = globsOfPart(part);
  const work = weighCommits(commits, files);
  const members = work.filter(({ commit }) => part.commits.includes(commit));
  const area = areaOutline(globs[0] ?? '', phrasebookOf(work), []);
  const { risk, riskReason } = riskOf(members, commits);
  const isTheirs = (glob: string): boolean =>
    touching(part.commits, inScope([glob])).length > 0 && touching(rest.commits, inScope([glob])).length === 0;
  const [paths, adds] = [whole.paths.filter(isTheirs), whole.adds.filter(isTheirs)];
  const said = (signal: string, { commits }: FolderWork): boolean =>
    commits.some(({ subject }) => wordsOf(signal).every((word) => wordsOf(subject).includes(word)));
  const isTheirWord = (signal: string): boolean => said(signal, part) && !said(signal, rest);
  const taken = natures.flatMap(({ signals }) => signals.map((signal) => signal.toLowerCase()));
  const signals = [...whole.signals, ...area.signals.filter((signal) => !taken.includes(signal.toLowerCase()))];
  return {
    ...partOf(whole, `${area.name.replace(/ Area$/, '')} ${whole.name}`),
    ...(paths.length + adds.length > 0 ? { paths, adds } : { paths: globs }),
    ...(risk === highestRisk([risk, whole.risk]) && { risk, riskReason }),
    definition: `${whole.definition}, in ${globs.map(codeSpan).join(', ')}`,
    signals: signals.filter(isTheirWord),
    evidence: bestPrecedents(members, commits, CITED_COMMITS).map(({ hash }) => hash),
  };
}

/** A nature whose new commits fall in two groups, with files and words of their own. The newer group is split off. */
export function findSplit(state: ProjectState, nature: Nature): DetailedProposal[] {
  const { fresh, old } = byAge(state, state.membership.membersOf(nature.id));
  const isOwn = globsOf(nature).length > 0 ? inScope(globsOf(nature)) : (): boolean => true;
  const first = busiest(fresh, isOwn);
  const second = busiest(
    fresh.filter((commit) => !first?.commits.includes(commit)),
    isOwn,
  );
  if (!first || !second || second.commits.length < Math.max(FEWEST_IN_A_PART, fresh.length * SHARES.each)) return [];
  if (first.commits.length + second.commits.length < fresh.length * SHARES.together) return [];
  if (!standsApart(first, second) || !standsApart(second, first)) return [];
  if (!recurs(state, first.commits) || !recurs(state, second.commits)) return [];

  const past = ({ folder }: FolderWork): number => touching(old, (path) => posix.dirname(path) === folder).length;
  const [rest, part] = past(first) >= past(second) ? [first, second] : [second, first];
  const drafted = draftPart(state, nature, part, rest);
  const [here, there] = [part, rest].map((side) => globsOfPart(side).join(', '));
  const reason = `Of its ${fresh.length} new commits, ${part.commits.length} are in ${here} and ${rest.commits.length} in ${there}, and the two hardly share a file.`;
  return [
    {
      id: `split-${nature.id}`,
      kind: 'split',
      nature: nature.id,
      lead: `Split ${nature.name}`,
      edits: [
        {
          key: `split ${part.folder}`,
          label: `${drafted.name} has become a kind of its own`,
          reason,
          commits: part.commits,
          apply(revision, name = drafted.name) {
            split(revision, nature.id, { ...drafted, id: blankNature(name).id, name });
          },
        },
      ],
    },
  ];
}
