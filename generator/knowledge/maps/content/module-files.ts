import { tally, unique } from '../../../base/common/collections.js';
import { memoized, memoizedBy } from '../../../base/common/memo.js';
import { nameOf } from '../../../base/common/paths.js';
import { counted } from '../../../base/common/text.js';
import { readSource } from '../../../base/project/read.js';
import type { Commit } from '../../evidence/history.js';
import { type FileRole, isTest, roleOf } from '../../evidence/roles.js';
import { requestOf, tokensOf, wordsOf } from '../../evidence/words.js';
import { isInCodeLanguage } from '../../graph/languages.js';
import { importersOf } from '../../graph/queries.js';
import { commentOn, fileComment } from '../outline/comments.js';
import { outlineOf } from '../outline/outline.js';
import { commitsOf, type MapContext } from './context.js';
import { safeText } from './formatting.js';
import { byImportance } from './structure.js';

const DESCRIBED_BYTES = 500_000;
const ROLE_CHARACTERS = 64;
const TOPICS = 3;
/** A topic is in at least this many of a file's subjects, and this many times as often as in the others. */
const TOPIC_COMMITS = 3;
const TOPIC_LIFT = 5;
/** A word that is in a larger share of all commit subjects is too common to be the topic of one file. */
const TOPIC_SHARE = 0.015;
const UNDESCRIBED: FileRole[] = ['asset', 'generated', 'lockfile', 'changelog'];

const WHEN: Partial<Record<FileRole, string>> = {
  test: 'to see how it is tested',
  template: 'to change what is shown',
  style: 'to change the look',
  migration: 'when stored data changes',
  schema: 'when stored data changes',
  translation: 'when wording changes',
  manifest: 'to change dependencies',
  build: 'to change the build',
  config: 'to change settings',
  docs: 'for background',
};

const usersOf = ({ graph }: MapContext, path: string): string[] =>
  importersOf(graph, path).filter((file) => !isTest(file));

/** A module's files, those first that are most used and most changed. */
export function rankMembers(context: MapContext, members: string[]): string[] {
  const weight = memoized((path) => {
    const weighed =
      Math.sqrt(usersOf(context, path).length) +
      Math.sqrt(commitsOf(context, path).length) / (roleOf(path) === 'source' ? 1 : 3);
    return isInCodeLanguage(path) && !isTest(path) && roleOf(path) !== 'migration' ? weighed + 1 : -1 / (weighed + 1);
  });
  return members
    .filter((path) => !UNDESCRIBED.includes(roleOf(path)) && !/^\.|^__init__/.test(nameOf(path)))
    .sort((a, b) => weight(b) - weight(a));
}

const subjectWordsOf = memoizedBy(({ subject }: Commit) =>
  unique(tokensOf(requestOf(subject).toLowerCase()).filter((word) => /^[a-z][a-z\d]{2,20}$/.test(word))),
);
const wordCounts = memoizedBy(
  (commits: Commit[]) => new Map(tally(commits.flatMap(subjectWordsOf)).map(({ name, count }) => [name, count])),
);

/** Words that occur in a file's text, and far more often in the subjects of its commits than in those of other commits. */
function topicsOf(context: MapContext, path: string, text: string): string[] {
  const { commits } = context;
  const everywhere = wordCounts(commits);
  const own = commitsOf(context, path);
  const lift = (word: string, count: number): number =>
    count / own.length / ((everywhere.get(word) ?? 1) / commits.length);
  const usedStems = new Set(wordsOf(path));
  return tally(own.flatMap(subjectWordsOf))
    .filter(({ name: word, count }) => count >= TOPIC_COMMITS && lift(word, count) >= TOPIC_LIFT)
    .filter(({ name: word }) => (everywhere.get(word) ?? 0) - TOPIC_COMMITS * 2 <= commits.length * TOPIC_SHARE)
    .filter(({ name: word }) => text.split(word, TOPIC_COMMITS + 1).length > TOPIC_COMMITS)
    .sort((a, b) => b.count * Math.log(lift(b.name, b.count)) - a.count * Math.log(lift(a.name, a.count)))
    .map(({ name: word }) => word)
    .filter((word) => wordsOf(word).some((stem) => !usedStems.has(stem) && usedStems.add(stem)))
    .slice(0, TOPICS);
}

/** A file's line in a module map: what it is, by its comment or main parts, and when to read it, by its history or users. */
export async function describeFile(context: MapContext, path: string): Promise<string> {
  const text = (isInCodeLanguage(path) && readSource(context.root, path, DESCRIBED_BYTES).text) || '';
  const { parts = [], routes = [] } = (await outlineOf(path, text)) ?? {};
  const lines = text.split('\n');
  const main = byImportance(parts).filter(({ name }) => !/^(module|namespace|mod) /.test(name));
  const mainComment = main[0] && main[0].end - main[0].start > lines.length / 2 ? commentOn(lines, main[0]) : undefined;
  const names = unique(
    main.map(({ name }) => name.replace(/^(class|impl|struct|type|interface|variable|output) |^[A-Z]\w*\./, '')),
  );
  const fitting = names.filter(
    (_, i) => i === 0 || (i < ROLE_CHARACTERS && names.slice(0, i + 1).join(', ').length < ROLE_CHARACTERS / 1.3),
  );
  const role = safeText(fileComment(lines) ?? mainComment ?? (fitting.join(', ') || roleOf(path)), ROLE_CHARACTERS);

  const [users, topics] = [usersOf(context, path), topicsOf(context, path, text.toLowerCase())];
  const when =
    (topics.length > 1 && `for work on ${safeText(topics.join(', '))}`) ||
    (routes.length > 0 && `for its ${counted(routes.length, 'route')}`) ||
    WHEN[roleOf(path)] ||
    (users.length > 1 && 'before using it') ||
    (users[0] && `with ${safeText(nameOf(users[0]))}`);
  return [role, users.length > 1 && `used by ${users.length} files`, when && `read ${when}`].filter(Boolean).join('; ');
}
